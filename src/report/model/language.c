#include "report/model/language.h"

#include <langinfo.h>
#include <libintl.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include "engine/base/string_builder.h"

static const char TEXT_DOMAIN[] = "llscope";

static bool speaks_portuguese;
/* LANGUAGE as the user had it, or NULL; it is known once that variable has been changed. */
static char *users_language;
static bool has_changed_language;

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

/* NULL if the system does not tell. The caller frees it. */
static char *program_path(void) {
#ifdef __APPLE__
    char path[PATH_MAX];
    uint32_t size = sizeof path;
    return _NSGetExecutablePath(path, &size) == 0 ? realpath(path, NULL) : NULL;
#else
    return realpath("/proc/self/exe", NULL);
#endif
}

StringList catalogue_folders(Arena *arena) {
    static const char *const NEARBY[] = {"share/locale", "../share/locale"};
    StringList folders = {0};
    char *program = program_path();
    for (size_t i = 0; program != NULL && i < COUNT_OF(NEARBY); i++) {
        const int length = (int)(strrchr(program, '/') - program);
        ARRAY_PUSH(arena, &folders, string_format(arena, "%.*s/%s", length, program, NEARBY[i]));
    }
    free(program);
    ARRAY_PUSH(arena, &folders, LLSCOPE_LOCALE_DIR);
    return folders;
}

static void bind_catalogue(void) {
    Arena *scratch = arena_create();
    const StringList folders = catalogue_folders(scratch);
    for (size_t i = 0; i < folders.count; i++) {
        bindtextdomain(TEXT_DOMAIN, folders.items[i]);
        if (access(string_format(scratch, "%s/" CATALOGUE_FILE, folders.items[i]), R_OK) == 0) {
            break;
        }
    }
    arena_destroy(scratch);
    bind_textdomain_codeset(TEXT_DOMAIN, "UTF-8");
    bind_textdomain_codeset("libc", "UTF-8"); /* for strerror */
}

static void override_language_variable(const char *value) {
    const char *before = getenv("LANGUAGE");
    if (!has_changed_language && before != NULL) {
        users_language = strdup(before);
    }
    has_changed_language = true;
    setenv("LANGUAGE", value, 1);
}

void restore_language_variable(void) {
    if (users_language != NULL) {
        setenv("LANGUAGE", users_language, 1);
    } else if (has_changed_language) {
        unsetenv("LANGUAGE");
    }
}

/* One that has loaded gives its header as the translation of the empty string. */
static bool has_catalogue(void) {
    const char *empty = "";
    return *dgettext(TEXT_DOMAIN, empty) != '\0';
}

/* gettext obeys LANGUAGE in any locale but C, and in recent glibc not in C.UTF-8 either. A name
 * with a territory that does not exist loads C.UTF-8 all the same, and is not taken for it. */
static bool load_portuguese(void) {
    static const char *const CARRIERS[] = {"C_XX.UTF-8", "", "pt_BR.UTF-8", "en_US.UTF-8"};
    bind_catalogue();
    override_language_variable("pt_BR:pt");
    for (size_t i = 0; i < COUNT_OF(CARRIERS); i++) {
        if (setlocale(LC_MESSAGES, CARRIERS[i]) != NULL && has_catalogue()) {
            return true;
        }
    }
    return false;
}

void choose_language(const char *language) {
    adopt_character_set();
    speaks_portuguese =
        names_language(language == NULL ? preferred_locale() : language, "pt") && load_portuguese();
    if (!speaks_portuguese) {
        (void)setlocale(LC_MESSAGES, "C");
    }
}

const char *current_language(void) {
    return speaks_portuguese ? "pt" : "en";
}

bool locale_is_utf8(void) {
    return string_equals(nl_langinfo(CODESET), "UTF-8");
}

/* As with UTF-8, the name of a locale that is missing still tells what the terminal sends. */
const char *legacy_encoding(Arena *arena) {
    if (locale_is_utf8()) {
        return NULL;
    }
    if (!names_language(setlocale(LC_CTYPE, NULL), "C")) {
        return string_copy(arena, nl_langinfo(CODESET));
    }
    const char *dot = strchr(named_locale("LC_CTYPE"), '.');
    return dot == NULL ? NULL : string_copy_bytes(arena, dot + 1, strcspn(dot + 1, "@"));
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
