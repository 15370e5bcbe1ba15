#include "report/model/language.h"

#include <libintl.h>

const char *translate(const char *message) {
    return dgettext("llscope", message);
}

const char *translate_plural(const char *one, const char *many, size_t count) {
    return dngettext("llscope", one, many, count);
}
