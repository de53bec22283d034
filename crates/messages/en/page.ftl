### What can go wrong in the page itself.

worker-not-loaded = a part of lcdlab could not be loaded; it needs the network on a first visit
other-release = a part of lcdlab is of another release; reload the page
worker-stopped = a part of lcdlab stopped ({ $error })
compile-timeout = compiling took longer than the limit of a minute
trace-truncated = The page holds the first million changes, up to { $end }. The command line checks any length.
