#include "cli/command.h"
#include "engine/base/string_builder.h"
#include "report/exercise/exercise_report.h"
#include "report/exercise/seed.h"

static bool is_within(const Invocation *invocation, OptionId id, size_t least, size_t most) {
    const size_t number = option_number(invocation, id, least);
    if (number < least || number > most) {
        FAIL(invocation, _("--{0} must be from {1} to {2}"), OPTIONS[id].name, least, most);
    }
    return number >= least && number <= most;
}

static uint32_t chosen_seed(const Invocation *invocation) {
    if (has_option(invocation, OPTION_SEED)) {
        return (uint32_t)option_number(invocation, OPTION_SEED, 0);
    }
    Random random = random_from_clock();
    const uint32_t seed = draw_seed(&random);
    Text note = SAY(invocation->arena,
                    _("Chose --seed {0}. Give it again for the same exercises, or with --answers "
                      "for their key."),
                    string_format(invocation->arena, "%lu", (unsigned long)seed));
    print_messages(invocation, (TextList){&note, 1, 0});
    return seed;
}

Status run_exercise(const Invocation *invocation) {
    if (!is_within(invocation, OPTION_SEED, 0, UINT32_MAX) ||
        !is_within(invocation, OPTION_COUNT, 1, MAX_EXERCISES)) {
        return STATUS_FAILED;
    }
    const bool with_answers = has_option(invocation, OPTION_ANSWERS);
    const ExerciseList exercises =
        make_exercises(invocation->arena, (ExerciseTopic)option_choice(invocation, OPTION_TOPIC),
                       chosen_seed(invocation), option_number(invocation, OPTION_COUNT, 1));
    Document document = {.arena = invocation->arena};
    for (size_t i = 0; i < exercises.count; i++) {
        if (invocation->format == FORMAT_JSON) {
            JsonStream *stream = begin_json(invocation);
            stream_exercise(stream, exercises.items[i], with_answers);
            stream_end(stream);
        } else {
            add_exercise(&document, exercises.items[i], with_answers);
        }
    }
    if (invocation->format != FORMAT_JSON) {
        emit_document(invocation, &document);
    }
    return STATUS_OK;
}
