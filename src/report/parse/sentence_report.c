#include "report/parse/sentence_report.h"

#include "report/grammar/listing.h"
#include "report/model/say.h"

void add_sentences(Document *document, SentenceList list) {
    TextList lines = {0};
    for (size_t i = 0; i < list.sentences.count; i++) {
        ARRAY_PUSH(document->arena, &lines, symbols_text(document->arena, list.sentences.items[i]));
    }
    if (lines.count > 0) {
        add_lines(document, lines);
    }
}

Text sentences_remark(Arena *arena, SentenceList list, const Budget *budget) {
    const size_t count = list.sentences.count;
    if (budget_was_stopped(budget)) {
        return plain_text(arena, _("The search for sentences was stopped here."));
    }
    if (budget_is_over(budget)) {
        return SAY(arena,
                   count == 0 ? _("No sentence was found within {0} units of work.")
                              : _("No further sentence was found within {0} units of work."),
                   (size_t)budget->limit);
    }
    if (!list.is_whole_language) {
        return (Text){0};
    }
    return count == 0 ? plain_text(arena, _("The language is empty."))
                      : SAY_COUNT(arena, "The language has only this sentence.",
                                  "The language has only these {0} sentences.", count);
}

json_t *sentences_json(SentenceList list, const Budget *budget) {
    json_t *sentences = json_array();
    for (size_t i = 0; i < list.sentences.count; i++) {
        json_array_append_new(sentences, symbols_json(list.sentences.items[i]));
    }
    return json_pack("{so sb sb}", "sentences", sentences, "whole_language", list.is_whole_language,
                     "out_of_work", budget_is_over(budget));
}
