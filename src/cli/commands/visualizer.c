#include "cli/command.h"

Status run_visualizer(const Invocation *invocation) {
    return invocation->grammars.count > 0 ? run_report(invocation) : run_examples(invocation);
}
