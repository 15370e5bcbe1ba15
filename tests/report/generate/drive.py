"""Runs a generated parser on each line of a file, all in one interpreter to save its start-up.

Prints what the parser prints, and then its exit status.
"""

import io
import sys

with open(sys.argv[1], "rb") as source:
    program = compile(source.read(), sys.argv[1], "exec")
with open(sys.argv[2], "rb") as inputs:
    for line in inputs:
        sys.stdin = io.TextIOWrapper(io.BytesIO(line))
        try:
            exec(program, {"__name__": "__main__"})
            print("status 0")
        except SystemExit as failure:
            print(f"{failure.code}\nstatus 1")
