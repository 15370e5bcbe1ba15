#include "report/model/language.h"

#include <langinfo.h>
#include <libintl.h>
#include <locale.h>

#include "engine/base/string_builder.h"

static const char *chosen_language = "en";

void choose_language(const char *language) {
    (void)setlocale(LC_CTYPE, "");
    chosen_language = language != NULL && string_equals(language, "pt") ? "pt" : "en";
}

const char *current_language(void) {
    return chosen_language;
}

bool locale_is_utf8(void) {
    return string_equals(nl_langinfo(CODESET), "UTF-8");
}

const char *translate(const char *message) {
    return dgettext("llscope", message);
}

const char *translate_plural(const char *one, const char *many, size_t count) {
    return dngettext("llscope", one, many, count);
}
