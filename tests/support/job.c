#include "support/job.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __APPLE__
#include <util.h>
#else
#include <pty.h>
#endif

#include "engine/base/string_builder.h"
#include "support/test.h"

enum { STATUS_NOT_STARTED = 127, STATUS_SIGNALLED = 128 };

static const int JOB_SIGNALS[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTSTP, SIGTTIN, SIGTTOU};

static void handle_job_signals(void (*handler)(int)) {
    for (size_t i = 0; i < COUNT_OF(JOB_SIGNALS); i++) {
        signal(JOB_SIGNALS[i], handler);
    }
}

static bool send_number(int socket, int number) {
    return send(socket, &number, sizeof number, MSG_NOSIGNAL) == sizeof number;
}

static bool receive_number(int socket, int *number) {
    return recv(socket, number, sizeof *number, MSG_WAITALL) == sizeof *number;
}

/* A process of its own writes the text, which may be more than a pipe holds. */
static void pipe_to_standard_input(const char *text) {
    int ends[2];
    if (pipe(ends) != 0) {
        _exit(STATUS_NOT_STARTED);
    }
    if (fork() == 0) {
        close(ends[0]);
        _exit(write(ends[1], text, strlen(text)) < 0);
    }
    dup2(ends[0], STDIN_FILENO);
    close(ends[0]);
    close(ends[1]);
}

static void change_environment(Arena *arena, const char *change) {
    const char *equals = strchr(change, '=');
    if (equals == NULL) {
        unsetenv(change);
    } else {
        setenv(string_copy_bytes(arena, change, (size_t)(equals - change)), equals + 1, 1);
    }
}

static _Noreturn void become_program(Arena *arena, const JobPlan *plan) {
    setpgid(0, 0);
    tcsetpgrp(STDOUT_FILENO, getpid());
    handle_job_signals(SIG_DFL);
    if (plan->piped_input != NULL) {
        pipe_to_standard_input(plan->piped_input);
    }
    for (size_t i = 0; i < plan->environment.count; i++) {
        change_environment(arena, plan->environment.items[i]);
    }
    char **arguments = NEW_ARRAY(arena, char *, plan->arguments.count + 1);
    for (size_t i = 0; i < plan->arguments.count; i++) {
        arguments[i] = string_copy(arena, plan->arguments.items[i]);
    }
    if (chdir(plan->directory) == 0) {
        execv(plan->arguments.items[0], arguments);
    }
    perror(plan->arguments.items[0]);
    _exit(STATUS_NOT_STARTED);
}

/* Starts when told to, and sends the program's ID and then each wait status. After each it waits
 * to be told to go on, so that the terminal stays as the program left it. */
static _Noreturn void become_shell(Arena *arena, const JobPlan *plan, int socket) {
    handle_job_signals(SIG_IGN);
    int order = 0;
    const pid_t program = receive_number(socket, &order) ? fork() : -1;
    if (program == 0) {
        close(socket);
        become_program(arena, plan);
    }
    if (program < 0) {
        _exit(STATUS_NOT_STARTED);
    }
    send_number(socket, program);
    int status = 0;
    while (waitpid(program, &status, WUNTRACED) == program && send_number(socket, status) &&
           receive_number(socket, &order)) {
        kill(-program, SIGCONT);
    }
    _exit(EXIT_SUCCESS);
}

Job job_start(Arena *arena, const JobPlan *plan) {
    int sockets[2];
    assert_int_equal(socketpair(AF_UNIX, SOCK_STREAM, 0, sockets), 0);
    Job job = {.shell_socket = sockets[0]};
    job.shell = forkpty(&job.master, NULL, NULL, NULL);
    assert_true(job.shell >= 0);
    if (job.shell == 0) {
        close(sockets[0]);
        become_shell(arena, plan, sockets[1]);
    }
    close(sockets[1]);
    job.slave = open(ptsname(job.master), O_RDWR | O_NOCTTY | O_CLOEXEC);
    fcntl(job.shell_socket, F_SETFD, FD_CLOEXEC);
    fcntl(job.master, F_SETFD, FD_CLOEXEC);
    fcntl(job.master, F_SETFL, O_NONBLOCK);
    assert_int_equal(tcgetattr(job.slave, &job.first_settings), 0);
    job_resize(&job, plan->columns, plan->rows);
    assert_true(send_number(job.shell_socket, 0) && receive_number(job.shell_socket, &job.program));
    return job;
}

void job_update(Job *job) {
    int status = 0;
    assert_true(receive_number(job->shell_socket, &status));
    job->state = WIFSTOPPED(status) ? JOB_STOPPED : JOB_ENDED;
    job->status = WIFSIGNALED(status) ? STATUS_SIGNALLED + WTERMSIG(status) : WEXITSTATUS(status);
}

void job_resume(Job *job) {
    assert_int_equal(job->state, JOB_STOPPED);
    assert_true(send_number(job->shell_socket, 0));
    job->state = JOB_RUNNING;
}

void job_resize(const Job *job, size_t columns, size_t rows) {
    const struct winsize size = {.ws_col = (unsigned short)columns, .ws_row = (unsigned short)rows};
    assert_int_equal(ioctl(job->master, TIOCSWINSZ, &size), 0);
}

void job_hang_up(Job *job) {
    if (job->master >= 0) {
        close(job->master);
        close(job->slave);
        job->master = job->slave = -1;
    }
}

static bool is_asleep(pid_t process) {
    char line[256];
    snprintf(line, sizeof line, "/proc/%ld/stat", (long)process);
    FILE *file = fopen(line, "r");
    if (file == NULL) {
        return true;
    }
    const char *name_end = fgets(line, sizeof line, file) == NULL ? NULL : strrchr(line, ')');
    fclose(file);
    return name_end != NULL && string_starts_with(name_end, ") S");
}

bool job_is_at_rest(const Job *job) {
    struct pollfd input = {.fd = job->slave, .events = POLLIN};
    return job->state != JOB_RUNNING || (poll(&input, 1, 0) == 0 && is_asleep(job->program));
}

bool job_has_first_settings(const Job *job) {
    struct termios now;
    assert_int_equal(tcgetattr(job->slave, &now), 0);
    const struct termios *first = &job->first_settings;
    return now.c_iflag == first->c_iflag && now.c_oflag == first->c_oflag &&
           now.c_cflag == first->c_cflag && now.c_lflag == first->c_lflag &&
           memcmp(now.c_cc, first->c_cc, sizeof now.c_cc) == 0;
}

void job_close(Job *job) {
    if (job->state != JOB_ENDED) {
        kill(-job->program, SIGKILL);
        kill(job->program, SIGKILL);
    }
    shutdown(job->shell_socket, SHUT_RDWR);
    close(job->shell_socket);
    job_hang_up(job);
    waitpid(job->shell, NULL, 0);
}
