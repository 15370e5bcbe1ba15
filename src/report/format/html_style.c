#include "report/format/html.h"
#include "report/format/palette.h"

static const char PAGE_STYLE[] =
    ":root { color-scheme: light dark; --ink: #1C2128; --paper: #FFFFFF; --panel: #F4F6F8;\n"
    "  --rule: #D3D9E0; --lit: #FFE9A8; --mono: ui-monospace, Menlo, Consolas, monospace }\n"
    "body { max-width: 66rem; margin: 2.5rem auto; padding: 0 1.5rem; color: var(--ink);\n"
    "  background: var(--paper); font: 16px/1.55 system-ui, sans-serif;\n"
    "  overflow-wrap: break-word; font-variant-ligatures: none; print-color-adjust: exact }\n"
    "h1, h2, h3, h4 { line-height: 1.25; margin: 1.6em 0 .5em; break-after: avoid }\n"
    "h1 { margin-top: 0 }\n"
    "h2 { padding-bottom: .25em; border-bottom: 1px solid var(--rule) }\n"
    "p, body > ul { margin: .6em 0 }\n"
    "pre { padding: .8em 1em; border-radius: 6px; background: var(--panel); overflow-x: auto;\n"
    "  font: .95em/1.5 var(--mono) }\n"
    ".wide { margin: 1em 0; overflow-x: auto }\n"
    "table { border-collapse: collapse; font-size: .95em }\n"
    "th, td { padding: .25em .7em; border: 1px solid var(--rule); text-align: left;\n"
    "  vertical-align: top; white-space: nowrap; word-spacing: .15em }\n"
    ".nonterminal, .terminal { white-space: pre }\n"
    "th { background: var(--panel); font-weight: 600 }\n"
    "tbody th { font-weight: normal }\n"
    "tr > th:first-child { position: sticky; left: 0 }\n"
    ".long { white-space: normal; min-width: 14em }\n"
    ".right { text-align: right }\n"
    ".trees { display: flex; flex-wrap: wrap; gap: 1em 4em; align-items: flex-start }\n"
    "svg { flex: none; font: 15px var(--mono); fill: currentColor; text-anchor: middle }\n"
    "svg path { fill: none; stroke: currentColor; opacity: .5 }\n"
    "svg rect { fill: var(--lit) }\n"
    "span.current, span.added { background: var(--lit); border-radius: 3px }\n"
    ".current, .added { font-weight: bold }\n"
    "span.current, span.added { text-decoration: underline; text-underline-offset: .2em }\n"
    ".removed { text-decoration: line-through }\n"
    "td.conflict { outline: 2px solid; outline-offset: -2px }\n"
    "@media print { body { margin: 0; font-size: 11pt } tr, svg { break-inside: avoid } }\n";

static const char DARK_PAGE_STYLE[] = ":root { --ink: #E3E7EC; --paper: #15191E; --panel: #20262D; "
                                      "--rule: #3A434E; --lit: #57460F }\n";

static const char *const FACE_STYLES[] = {
    [FACE_PROSE] = "",
    [FACE_BOLD] = "font-weight: 600; ",
    [FACE_ITALIC] = "font-family: var(--mono); font-style: italic; ",
    [FACE_MONO] = "font-family: var(--mono); ",
};

static void write_colours(StringBuilder *out, bool on_dark) {
    for (const Look *look = LOOKS; look < LOOKS + ROLE_COUNT; look++) {
        const char *colour = on_dark ? look->dark : look->light;
        if (colour != NULL) {
            string_append_format(out, ".%s { color: #%s } td.%s { background: #%s22 }\n",
                                 look->name, colour, look->name, colour);
        }
    }
}

void write_html_style(StringBuilder *out) {
    string_append(out, PAGE_STYLE);
    for (const Look *look = LOOKS; look < LOOKS + ROLE_COUNT; look++) {
        if (look->face != FACE_PROSE) {
            string_append_format(out, ".%s { %s}\n", look->name, FACE_STYLES[look->face]);
        }
    }
    write_colours(out, false);
    string_append_format(out, "@media screen and (prefers-color-scheme: dark) {\n%s",
                         DARK_PAGE_STYLE);
    write_colours(out, true);
    string_append(out, "}\n");
}
