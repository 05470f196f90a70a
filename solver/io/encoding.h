/* Text in the encodings that editors and spreadsheets save, as UTF-8. */
#ifndef CS_IO_ENCODING_H
#define CS_IO_ENCODING_H

#include "io/source.h"

typedef struct cs_decoder cs_decoder;

/* The most that one call of cs_decode_block gives. */
enum { CS_DECODED_BLOCK_BYTES = 1 << 13 };

cs_decoder *cs_decoder_new(cs_arena *arena, cs_source *source);

/* Gives the next block and returns its size, 0 at the end. UTF-16 and UTF-32 are converted. Other
 * bytes pass unchanged, and each line of them goes through cs_decode_line. */
size_t cs_decode_block(cs_decoder *decoder, char *block);

/* The line as UTF-8, which lasts until the next call. A line without any UTF-8 character beyond
 * ASCII is read as Windows-1252. NULL if it is neither, or a mix of both. */
char *cs_decode_line(cs_decoder *decoder, char *line);

#endif
