/* Choosing a topic, and practising on an exercise that is made for it. */
#include "engine/base/string_builder.h"
#include "report/exercise/exercise_report.h"
#include "report/exercise/seed.h"
#include "tui/dialogs/menu.h"
#include "tui/methods/methods.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"

static void start_exercise(App *app, const char *topic_name) {
    ExerciseTopic topic = 0;
    while (!string_equals(exercise_topic_name(topic), topic_name)) {
        topic++;
    }
    const Exercise *exercise = make_exercise(app->scratch, topic, draw_seed(&app->exercise_seeds));
    /* The name is all that `llscope exercise` needs to print it. */
    const char *name =
        string_format(app->scratch, "%s-%lu", topic_name, (unsigned long)exercise->seed);
    Workspace *workspace = workspace_create(name, exercise->text, (ReadOptions){0});
    workspace->exercise_topic = topic;
    workspace->exercise_input = string_copy(workspace->arena, exercise->input);
    set_method(app, screen_of(exercise->method));
    app_open(app, workspace, exercise->input);
    app->message = (Text){0};
    request_action(app, ACTION_PRACTISE);
}

static void take_topic(App *app, void *context, size_t index) {
    (void)context;
    leave_grammar(app, (Continuation){start_exercise, exercise_topic_name((ExerciseTopic)index)});
}

void open_exercise_menu(App *app) {
    Menu *menu = open_menu(app, _("Exercises"), take_topic);
    Arena *arena = menu->arena;
    menu->cursor = app->workspace->exercise_topic;
    menu->spotlight =
        plain_note(arena, _("Choose a topic, and practise on a new grammar each time."));
    for (ExerciseTopic topic = 0; topic < EXERCISE_TOPIC_COUNT; topic++) {
        add_choice(menu, plain_text(arena, exercise_title(topic)),
                   plain_text(arena, exercise_summary(topic)));
    }
}

void open_another_exercise(App *app) {
    if (app->workspace->exercise_input == NULL) {
        open_exercise_menu(app);
    } else {
        take_topic(app, NULL, app->workspace->exercise_topic);
    }
}
