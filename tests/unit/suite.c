/* Suite files as people write them: each gives the clean file's suite, or a message that says why.
 */
#include "support/testing.h"

#include "run/suite/command_line.h"
#include "run/suite/suite.h"
#include "run/suite/suite_limits.h"

#include <inttypes.h>
#include <string.h>

static const char *joined(cs_arena *arena, cs_words words) {
    const char *text = "";
    for (int32_t i = 0; i < words.count; i++) {
        text = cs_printf(arena, "%s<%s>", text, words.items[i]);
    }
    return text;
}

static const char *spelled(cs_arena *arena, const cs_suite *suite) {
    const char *text = cs_printf(arena, "%s %" PRId64 " %g %" PRId64, suite->name, suite->seed,
                                 suite->time_limit, suite->memory_limit);
    for (int32_t i = 0; i < suite->blocks.count; i++) {
        const cs_block *const block = &suite->blocks.items[i];
        text = cs_printf(
            arena, "%s [%s x%d]%s%s%s", text, block->name, block->repetitions,
            block->family == NULL ? "" : block->family->name, joined(arena, block->files),
            block->command == NULL ? "" : joined(arena, cs_split_command(arena, block->command)));
        for (int32_t j = 0; j < block->grid.count; j++) {
            text = cs_printf(arena, "%s %s%s", text, block->grid.items[j].setting->name,
                             joined(arena, block->grid.items[j].values));
        }
    }
    return text;
}

static const char *read_bytes(cs_arena *arena, const char *bytes, size_t size) {
    return spelled(arena, cs_read_suite(arena, cs_source_of_bytes(arena, "s.ini", bytes, size)));
}

static const char *read_text(cs_arena *arena, const char *text) {
    return read_bytes(arena, text, strlen(text));
}

static const char *replaced(cs_arena *arena, const char *text, const char *old, const char *new) {
    const char *const at = strstr(text, old);
    return at == NULL ? text
                      : cs_printf(arena, "%.*s%s%s", (int)(at - text), text, new,
                                  replaced(arena, at + strlen(old), old, new));
}

static const char *repeated(cs_arena *arena, const char *format, int32_t times) {
    char *const text = CS_NEW(arena, char, (int64_t)(strlen(format) + 8) * times + 1);
    char *end = text;
    for (int32_t i = 0; i < times; i++) {
        end += sprintf(end, format, i);
    }
    return text;
}

static const char clean[] = "[suite]\n"
                            "seed = 7\n"
                            "repetitions = 2\n"
                            "time_limit = 1.5\n"
                            "memory_limit = 2G\n"
                            "[instances dense]\n"
                            "family = hierarchy\n"
                            "groups = 2, 3, 4\n"
                            "decay = 0.5, 0.25\n"
                            "[instances café]\n"
                            "files = it's.stp, data/*.stp\n"
                            "[solver paper]\n"
                            "algorithm = gs, krs\n"
                            "polish = true\n"
                            "[solver rival]\n"
                            "command = ./rival {instance}\n";

static const char meaning[] =
    "s 7 1.5 2147483648 [dense x2]hierarchy groups<2><3><4> decay<0.5><0.25>"
    " [café x2]<it's.stp><data/*.stp> [paper x2] algorithm<gs><krs> polish<true>"
    " [rival x2]<./rival><{instance}>";

TEST(variants_give_the_clean_suite) {
    static const char *const edits[][2] = {
        {"[suite]", "\xEF\xBB\xBF[suite]"},
        {"é", "\xE9"},
        {"\n", "\r\n"},
        {"\n", "\r"},
        {"\n", "\n\n \t\n"},
        {"\n", " \n\t"},
        {" ", "\t"},
        {" = ", "="},
        {" = ", ": "},
        {"\n", " ; it's a comment\n"},
        {"\n", "\t# \"a comment\n; seed = 9\n# [solver x]\n// more\n"},
        {"{instance}\n", "{instance}"},
        {"[suite]", "My experiment, second try\n[suite]"},
        {"[suite]\nseed", "[SUITE]\nSeed"},
        {"[solver paper]", "[ Solver  \"paper\" ]"},
        {"time_limit", "Time-Limit"},
        {"hierarchy", "\"HIERARCHY\""},
        {"gs, krs", "GS,Krs"},
        {"gs, krs", "gs; krs"},
        {"true", "Yes"},
        {"= 7", "= \"7\""},
        {"2, 3, 4", "\"2\", \"3\",4,"},
        {"2, 3, 4", "\"2, 3, 4\""},
        {"2, 3, 4", "2..4"},
        {"2, 3, 4", "2, 3 .. 4"},
        {"2, 3, 4", "2;3;4"},
        {"2, 3, 4", "2,\n  3, ; a comment\n\n4"},
        {"0.5, 0.25", "0,5; 0,25"},
        {"0.5, 0.25", ".50,25e-2"},
        {"1.5", "1,5"},
        {"2G", "2 gib"},
        {"2G", "2048MB"},
        {"2G", "2,0G"},
        {"2G", "2147483648"},
        {"./rival {instance}", "\"./rival {instance}\""},
    };
    assert_string_equal(read_text(arena, clean), meaning);
    for (size_t i = 0; i < CS_COUNT(edits); i++) {
        assert_non_null(strstr(clean, edits[i][0]));
        assert_string_equal(read_text(arena, replaced(arena, clean, edits[i][0], edits[i][1])),
                            meaning);
    }
}

TEST(utf16_gives_the_clean_suite) {
    const char *const latin = replaced(arena, clean, "é", "\xE9");
    const size_t length = strlen(latin);
    for (size_t low = 0; low < 2; low++) {
        char *const wide = CS_NEW(arena, char, 2 * (int64_t)length + 2);
        wide[low] = '\xFF';
        wide[1 - low] = '\xFE';
        for (size_t i = 0; i < length; i++) {
            wide[2 + 2 * i + low] = latin[i];
        }
        assert_string_equal(read_bytes(arena, wide, 2 * length + 2), meaning);
    }
}

TEST(long_lines_and_names_are_kept_whole) {
    const char *const word = repeated(arena, "x%d", 2000);
    assert_string_equal(read_text(arena, replaced(arena, clean, "rival", word)),
                        replaced(arena, meaning, "rival", word));
}

TEST(quotes_keep_what_would_separate_or_comment) {
    assert_contains(read_text(arena, replaced(arena, clean, "it's.stp", "\"a, b ;#.stp\"")),
                    "<a, b ;#.stp><data/*.stp>");
    assert_contains(read_text(arena, replaced(arena, clean, "{instance}",
                                              "-e'a ; b' \"c \\\" ; d\" '{print}' ; e")),
                    "<./rival><-ea ; b><c \" ; d><{print}>");
}

static void read_only(cs_arena *arena, void *text) {
    read_text(arena, text);
}

static void expect_refusal(cs_arena *arena, const char *text, int64_t line, const char *cause) {
    cs_error error;
    const cs_code code = cs_try(arena, read_only, cs_printf(arena, "%s", text), &error);
    assert_contains(error.cause, cause);
    assert_int_equal(code, CS_ERROR_INPUT);
    assert_string_equal(error.file, "s.ini");
    assert_int_equal(error.line, line);
}

TEST(mistakes_name_their_line_and_cause) {
    static const struct {
        const char *old, *new;
        int64_t line;
        const char *cause;
    } edits[] = {
        {"repetitions", "repititions", 3, "the nearest is 'repetitions'"},
        {"time_limit", "timelimit", 4, "the nearest is 'time_limit'"},
        {"family", "famliy", 7, "the nearest is 'family'"},
        {"groups", "gruops", 8, "the nearest is 'groups'"},
        {"files", "file", 11, "the nearest is 'files'"},
        {"algorithm", "algoritm", 13, "the nearest is 'algorithm'"},
        {"command", "comand", 16, "the nearest is 'command'"},
        {"polish = true", "k-mst = 3", 14, "a key of an [instances NAME] with files"},
        {"[solver paper]", "[slover paper]", 12, "the nearest is 'solver'"},
        {"[solver paper]", "[solver]", 12, "needs a name"},
        {"[solver paper]", "[solver paper", 12, "must end with ']'"},
        {"[solver rival]", "[Solver PAPER]", 15, "twice, first on line 12"},
        {"polish = true", "ALGORITHM = gs", 14, "twice, first on line 13"},
        {"polish = true", "polish", 14, "expected 'key = value'"},
        {"polish = true", "polish = ; later", 14, "no value"},
        {"polish = true", "instances = dens", 14, "the nearest is 'dense'"},
        {"[suite]\n", "", 1, "before the first section"},
        {"hierarchy", "hierachy", 7, "did you mean 'hierarchy'"},
        {"family = hierarchy\n", "", 6, "needs either family or files"},
        {"decay", "files", 6, "not both"},
        {"krs", "best", 13, "must be one of"},
        {"= 7", "= 7, 8", 2, "whole number"},
        {"= 2\n", "= 0\n", 3, "from 1"},
        {"1.5", "1,500", 4, "decimal comma or mark thousands"},
        {"2G", "4096", 5, "such as 500M"},
        {"2G", "2 Gbit", 5, "such as 500M"},
        {"0.5, 0.25", "0,5", 9, "decimal comma, or two"},
        {"0.5, 0.25", "0,5, 0,25", 9, "decimal comma, or two"},
        {"2, 3, 4", "2,048", 8, "thousands"},
        {"2, 3, 4", "2, , 4", 8, "empty value"},
        {"2, 3, 4", "2 3", 8, "whole number"},
        {"2, 3, 4", "4..2", 8, "ascends"},
        {"2, 3, 4", "\"2, 3", 8, "quote"},
        {"{instance}", "{instnace}", 16, "did you mean {instance}"},
        {"{instance}", "{alpah}\nalpha = 1", 17, "needs its {name} in the command"},
        {"{instance}", "{instance}\ninstance = a", 17, "takes no key 'instance'"},
        {"{instance}", "{a_b}\na_b = 1\nA-B = 2", 18, "twice, first on line 17"},
        {"{instance}", "{alpha}\nalpha = 0,5", 17, "decimal comma, or two"},
        {"{instance}", "{alpha}\nalpha = 3..1", 17, "ascends"},
        {"{instance}", "< {instance}", 16, "no shell"},
        {"{instance}", "'{instance}", 16, "not closed"},
    };
    for (size_t i = 0; i < CS_COUNT(edits); i++) {
        expect_refusal(arena, replaced(arena, clean, edits[i].old, edits[i].new), edits[i].line,
                       edits[i].cause);
    }
    expect_refusal(arena, "", 0, "has no [instances NAME]");
    expect_refusal(arena, "[solver a]", 1, "no [instances NAME] section to run on");
    expect_refusal(arena, "[instances a]\nfiles = a", 1, "no [solver NAME]");
    expect_refusal(arena, "[chip a]\ngroups = 2", 1, "needs groups and chips");
}

TEST(limits_are_refusals) {
    expect_refusal(arena, "[solver a]\nseed = 0..9223372036854775807", 2, "100000 values");
    expect_refusal(arena, "[solver a]\nseed = 1..60000\nrepeats = 1..60000", 3, "100000 values");
    expect_refusal(arena, repeated(arena, "[solver s%d]\n", CS_MAX_SECTIONS + 1),
                   CS_MAX_SECTIONS + 1, "1000 sections");
    expect_refusal(arena, repeated(arena, "; %d", CS_MAX_SUITE_BYTES / 4), 1, "1 MiB");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(variants_give_the_clean_suite),
        cmocka_unit_test(utf16_gives_the_clean_suite),
        cmocka_unit_test(long_lines_and_names_are_kept_whole),
        cmocka_unit_test(quotes_keep_what_would_separate_or_comment),
        cmocka_unit_test(mistakes_name_their_line_and_cause),
        cmocka_unit_test(limits_are_refusals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
