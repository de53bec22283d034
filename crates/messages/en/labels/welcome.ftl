### The first screen, and what the loader says. `www/language.js` reads this file too, so each entry is one line.

job-message = Write a message
job-message-detail = Accents and all, on any size of module
job-character = Draw a character
job-character-detail = See it on the display, and copy its code
job-picture = Put a picture on a Nokia
job-picture-detail = From a photo, or drawn dot by dot
job-code = Run my code
job-code-detail = Paste Verilog or VHDL, and be told why its screen is wrong
job-waveform = Check a waveform
job-waveform-detail = From a simulator or a logic analyser
job-class = Teach a class
job-class-detail = Set an assignment as one link, and grade what comes back
about-lcdlab = lcdlab runs your design on a simulated HD44780 or Nokia 5110 display, pin by pin, and tells you why the screen is wrong.

## A late module or a worker is missing.

worker-not-loaded = a part of lcdlab could not be loaded; it needs the network on a first visit
other-release = a part of lcdlab is of another release; reload the page

## Only in `index.html` and `www`.

page-title = lcdlab: an HD44780 and Nokia 5110 playground
loading-lcdlab = Loading lcdlab…
welcome-heading = Start
reload = Reload
page-stopped = lcdlab has stopped because { $problem }. Your saved work is intact.
because-of-a-bug = of a bug
new-release = A new release of lcdlab is ready.
page-not-loaded = lcdlab could not load. It needs WebAssembly, and the network on a first visit. ({ $problem })
