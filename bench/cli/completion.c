#include "cli/arguments.h"
#include "cli/manual.h"
#include "generators.h"
#include "internal.h"
#include "util/resources.h"

#include <string.h>

/* One arm of the case statement of _covsteiner_words; completion.bash says what the keys are. */
static void open_arm(const char *first, const char *separator, const char *second) {
    printf("    '%s%s%s') echo '", first, separator, second);
}

static void close_arm(void) {
    puts("' ;;");
}

static void print_values(cs_arena *arena, const cs_setting *setting) {
    if (setting->kind == CS_SETTING_CHOICE || setting->kind == CS_SETTING_SET) {
        fputs(cs_setting_words(arena, setting, " "), stdout);
    } else if (strcmp(setting->name, "algorithm") == 0) {
        for (const cs_algorithm *algorithm = cs_algorithms; algorithm->name != NULL; algorithm++) {
            printf(" %s", algorithm->name);
        }
    }
}

static void print_command(cs_arena *arena, const cs_command *command) {
    const cs_setting_list settings = cs_command_settings(arena, command);
    open_arm(command->name, " ", "options");
    for (int32_t i = 0; i < settings.count; i++) {
        printf("--%s ", settings.items[i]->name);
    }
    fputs("--help", stdout);
    close_arm();
    for (int32_t i = 0; i < settings.count; i++) {
        if (settings.items[i]->kind != CS_SETTING_FLAG) {
            open_arm(command->name, " --", settings.items[i]->name);
            print_values(arena, settings.items[i]);
            close_arm();
        }
    }
}

static void print_families(void) {
    open_arm("families", "", "");
    for (const cs_family *const *family = cs_families; *family != NULL; family++) {
        printf(" %s", (*family)->name);
    }
    close_arm();
    for (const cs_family *const *family = cs_families; *family != NULL; family++) {
        open_arm("family", " ", (*family)->name);
        for (const cs_setting *row = (*family)->parameters; row->name != NULL; row++) {
            printf(" %s=", row->name);
        }
        close_arm();
    }
}

void cs_print_bash_completion(cs_arena *arena) {
    puts(cs_resource_text(arena, "bench/cli/completion.bash"));
    puts("_covsteiner_words() {\n    case $1 in");
    open_arm("commands", "", "");
    for (const cs_command *const *command = cs_commands; *command != NULL; command++) {
        printf(" %s", (*command)->name);
    }
    close_arm();
    for (const cs_command *const *command = cs_commands; *command != NULL; command++) {
        print_command(arena, *command);
    }
    print_families();
    puts("    *) return 1 ;;\n    esac\n}");
}
