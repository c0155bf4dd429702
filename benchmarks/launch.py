"""Runs a command, and prints its exit status, CPU time, wall time and peak megabytes.

A child's peak starts at its parent's, so the parent has to be a process as small as this.
"""

import os
import subprocess
import sys
import time

if __name__ == "__main__":
    start = time.perf_counter()
    process = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 1024)
    print(process.returncode, usage.ru_utime + usage.ru_stime, time.perf_counter() - start, peak)
