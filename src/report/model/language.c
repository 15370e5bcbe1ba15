#include "report/model/language.h"

#include <langinfo.h>
#include <libintl.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "engine/base/array.h"
#include "engine/base/string_builder.h"

static const char TEXT_DOMAIN[] = "llscope";

static bool speaks_portuguese;

/* The locale that the environment names for a category, installed or not. */
static const char *named_locale(const char *category) {
    const char *const variables[] = {"LC_ALL", category, "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *value = getenv(variables[i]);
        if (value != NULL && *value != '\0') {
            return value;
        }
    }
    return "";
}

static bool names_language(const char *locale, const char *language) {
    return strcspn(locale, "_-.@:") == strlen(language) && string_starts_with(locale, language);
}

/* As in gettext, LANGUAGE lists preferences, which count unless the locale is plain C. */
static const char *preferred_locale(void) {
    const char *locale = named_locale("LC_MESSAGES");
    const char *list = getenv("LANGUAGE");
    if (list == NULL || string_equals(locale, "C") || string_equals(locale, "POSIX")) {
        return locale;
    }
    while (*list != '\0' && !names_language(list, "pt") && !names_language(list, "en")) {
        list += strcspn(list, ":");
        list += strspn(list, ":");
    }
    return *list == '\0' ? locale : list;
}

/* A terminal that announces a UTF-8 locale shows UTF-8 even where that locale is missing, as is
 * common over ssh and in containers. */
static void adopt_character_set(void) {
    const char *dot = strchr(named_locale("LC_CTYPE"), '.');
    if (setlocale(LC_CTYPE, "") == NULL && dot != NULL && strncasecmp(dot, ".utf", 4) == 0) {
        (void)setlocale(LC_CTYPE, "C.UTF-8");
    }
}

/* Beside the program in a build tree, or under its prefix wherever that has been moved. */
static const char *catalogue_folder(Arena *arena) {
    static const char *const NEARBY[] = {"share/locale", "../share/locale"};
    char *program = realpath("/proc/self/exe", NULL);
    const char *found = LLSCOPE_LOCALE_DIR;
    for (size_t i = 0; program != NULL && i < COUNT_OF(NEARBY); i++) {
        const int length = (int)(strrchr(program, '/') - program);
        const char *folder = string_format(arena, "%.*s/%s", length, program, NEARBY[i]);
        if (access(string_format(arena, "%s/pt/LC_MESSAGES/%s.mo", folder, TEXT_DOMAIN), R_OK) ==
            0) {
            found = folder;
            break;
        }
    }
    free(program);
    return found;
}

/* gettext obeys LANGUAGE in any locale but C, and in recent glibc not in C.UTF-8 either. A name
 * with a territory that does not exist loads C.UTF-8 all the same, and is not taken for it. */
static void load_portuguese(void) {
    static const char *const CARRIERS[] = {"C_XX.UTF-8", "", "pt_BR.UTF-8", "en_US.UTF-8"};
    Arena *scratch = arena_create();
    bindtextdomain(TEXT_DOMAIN, catalogue_folder(scratch));
    arena_destroy(scratch);
    bind_textdomain_codeset(TEXT_DOMAIN, "UTF-8");
    bind_textdomain_codeset("libc", "UTF-8"); /* for strerror */
    setenv("LANGUAGE", "pt_BR:pt", 1);
    for (size_t i = 0; i < COUNT_OF(CARRIERS); i++) {
        if (setlocale(LC_MESSAGES, CARRIERS[i]) != NULL) {
            return;
        }
    }
}

void choose_language(const char *language) {
    adopt_character_set();
    speaks_portuguese = names_language(language == NULL ? preferred_locale() : language, "pt");
    if (speaks_portuguese) {
        load_portuguese();
    } else {
        (void)setlocale(LC_MESSAGES, "C");
    }
}

const char *current_language(void) {
    return speaks_portuguese ? "pt" : "en";
}

bool locale_is_utf8(void) {
    return string_equals(nl_langinfo(CODESET), "UTF-8");
}

/* The translation of the empty string is the catalogue's header. */
const char *translate(const char *message) {
    return speaks_portuguese && *message != '\0' ? dgettext(TEXT_DOMAIN, message) : message;
}

const char *translate_plural(const char *one, const char *many, size_t count) {
    if (speaks_portuguese) {
        return dngettext(TEXT_DOMAIN, one, many, count);
    }
    return count == 1 ? one : many;
}
