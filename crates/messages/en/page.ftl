### What can go wrong in the page itself.

worker-stopped = a part of lcdlab stopped ({ $error })
compile-timeout = compiling took longer than the limit of a minute
not-read = It was not read: { $problem }.
at-line = Line { $line }: { $problem }
trace-has-no-pins = The display's pins were not found.
problem = { $problem }
