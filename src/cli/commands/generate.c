#include "cli/load.h"
#include "report/model/say.h"

Status run_generate(const Invocation *invocation) {
    return fail(invocation, plain_text(invocation->arena, "this command is not written yet"));
}
