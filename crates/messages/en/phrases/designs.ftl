### What the crates call their designs, settings, choices and states. The page looks each up by its English, and so is an
### argument named `label`.

## Settings that several designs have.

setting-16x1-linear = 16x1-linear
setting-size = Size
setting-character-rom = Character ROM
setting-supply-volts = Supply, volts
setting-oscillator = Oscillator
setting-cold-start = Cold start
setting-contrast = Contrast
setting-colour = Colour
setting-green = green
setting-blue = blue
setting-font = Font
setting-lesson = Lesson
setting-names-of-the-glyphs = Names of the glyphs
setting-glyph-0 = Glyph 0
setting-glyph-1 = Glyph 1
setting-glyph-2 = Glyph 2
setting-glyph-3 = Glyph 3
setting-glyph-4 = Glyph 4
setting-glyph-5 = Glyph 5
setting-glyph-6 = Glyph 6
setting-glyph-7 = Glyph 7
setting-clock = Clock

## Five switches, five messages.

rom-five-switches-five-messages = Five switches, five messages
rom-the-smallest-controller-that-works-a =
    The smallest controller that works: a counter makes E, and an index walks a ROM of commands and characters for ever.
    Exactly one switch picks a message; none or several show the idle one. It teaches that one fixed delay does not fit
    every instruction. The original is VHDL on a DE10-Lite.
rom-as-published-every-entry-gets-200 =
    As published, every entry gets 200 µs, so the 1.52 ms of Clear swallows the next seven and the first pass is
    garbled. Safe waits after power-on and after Clear, lets RS settle before E rises, and reads the switches once per
    entry.
rom-e-is-high-until-i-is = E is high until i is
rom-the-entry-ends-when-i-is = The entry ends when i is
rom-wait-after-power-on = Wait after power-on
rom-extra-wait-after-clear = Extra wait after Clear
rom-e-rises-when-i-is = E rises when i is
rom-read-the-switches-once-per-entry = Read the switches once per entry
rom-wait-for-the-supply-to-settle = wait for the supply to settle
rom-switches = Switches
rom-j-wraps = j wraps
rom-commands = Commands
rom-imported-rom = Imported ROM
rom-load-the-custom-glyphs = load the custom glyphs
rom-the-imported-entries = the imported entries, in order
rom-message-1 = Message 1
rom-message-2 = Message 2
rom-message-3 = Message 3
rom-message-4 = Message 4
rom-message-5 = Message 5
rom-idle = idle
rom-idle-message = Idle message
rom-function-set-display-on-entry-mode = function set, display on, entry mode, Clear
rom-its-address-then-its-characters = its address, then its characters

## Two lines on four wires.

four-bit-two-lines-on-four-wires = Two lines on four wires
four-bit-the-datasheets-initialization-sequence-one-state =
    The datasheet's initialization sequence, one state for each nibble or wait. It prints two lines, holds them for two
    seconds and clears them; press Reset to see it again. The display is not reset with the controller, and the three
    opening nibbles of 3 are what brings the two back into step, even from half-way through a byte. The original is
    Verilog at 100 MHz.
four-bit-as-published-it-starts-after-15 =
    As published, it starts after 15 ms, which is enough only at 5 V. Safe waits the 40 ms that 3.3 V needs, and lets a
    pulse of E finish before it takes a reset.
four-bit-reset = Reset
four-bit-line-1 = Line 1
four-bit-line-2 = Line 2
four-bit-wait-after-reset = Wait after reset
four-bit-nibble-out-before-e-rises = Nibble out before E rises
four-bit-e-high = E high
four-bit-wait-after-a-nibble = Wait after a nibble
four-bit-wait-after-the-first-3 = Wait after the first 3
four-bit-wait-after-clear = Wait after Clear
four-bit-wait-when-rs-changes = Wait when RS changes
four-bit-hold-the-text = Hold the text
four-bit-finish-a-pulse-of-e-before = Finish a pulse of E before a reset
four-bit-mistake-addresses-without-their-command-bit = Mistake: addresses without their command bit
four-bit-3-wait-3-wait-3-then = 3, wait, 3, wait, 3, then 2 for four bits
four-bit-28-08-01-06-0f-as = 28, 08, 01, 06, 0F as nibble pairs
four-bit-cursor-to-00-raise-rs = cursor to 00, raise RS
four-bit-each-character-high-nibble-first = each character, high nibble first
four-bit-drop-rs-cursor-to-40-raise = drop RS, cursor to 40, raise RS
four-bit-each-character-then-hold = each character, then hold
four-bit-drop-rs-01-0f-and-stay = drop RS, 01, 0F, and stay

## The pets.

pet-live-pet = Live pet
pet-pet = Pet
pet-feed = feed
pet-feed-choice = Feed
pet-play = play
pet-play-with-it = Play with it
pet-sleep = sleep
pet-sleep-choice = Sleep
pet-heal = heal
pet-heal-choice = Heal
pet-one-beat-of-the-pets-life = One beat of the pet's life
pet-inputs = Inputs
pet-dead = dead
pet-playing = playing
pet-clear-the-flags = clear the flags
pet-send-38-0c-01 = send 38, 0C, 01
pet-have-the-painter-draw-face-0 = have the painter draw face 0
pet-write-5-5-5 = write 5, 5, 5
pet-write-food-joy-energy = write FOOD, JOY, ENERGY
pet-wait-for-the-task-manager = wait for the task manager
pet-have-the-painter-draw-the-face = have the painter draw the face
pet-write-the-three-digits = write the three digits
pet-done = done
pet-idle-face = Idle face
pet-neutral = neutral
pet-neutral-face = Neutral face
pet-tired = tired
pet-tired-face = Tired face
pet-sleeping-face = Sleeping face
pet-hungry = hungry
pet-hungry-face = Hungry face
pet-sad = sad
pet-sad-face = Sad face
pet-playing-face = Playing face
pet-bored = bored
pet-bored-face = Bored face
pet-dead-face = Dead face
pet-virtual-pet = Virtual pet
pet-three-modules-share-one-bus-a =
    Three modules share one bus. A task manager watches the inputs, a controller decides what to redraw, and a painter
    takes the bus to load a face into six custom characters. E is simply a slow clock, so no instruction ever finds the
    display busy. It teaches handshakes. The original is Verilog at 50 MHz.
pet-as-published-the-machine-steps-as =
    As published, the machine steps as E rises, so RS has no setup time, and it strobes 00 while idle. Safe steps while
    E is low, holds E down when there is nothing to send, and waits after power-on.
pet-face = Face
pet-food = Food
pet-joy = Joy
pet-energy = Energy
pet-half-a-period-of-e = Half a period of E
pet-step-while-e-is-low = Step while E is low
pet-no-strobe-while-idle = No strobe while idle
pet-task-manager = task manager
pet-21-vop-20-0c = 21, Vop, 20, 0C
pet-504-bytes-of-0 = 504 bytes of 0
pet-the-five-icons-in-turn = the five icons in turn
pet-two-banks-then-mascota-1 = two banks; then mascota = 1
pet-done-1-read-draw = done = 1; read draw
pet-each-bar-that-is-asked-for = each bar that is asked for
pet-an-action-icon-or-the-test = an action icon or the test mark
pet-the-rabbits-face = the rabbit's face
pet-the-action-zone-or-the-test = the action zone or the test mark
pet-the-columns-that-changed = the columns that changed
pet-message = message
pet-draw-0 = draw 0
pet-an-edit = an edit
pet-draw-1 = draw 1
pet-draw-2-5-7 = draw 2-5, 7
pet-draw-8-11 = draw 8-11
pet-draw-6-13 = draw 6, 13
pet-nokia-5110-rabbit = Nokia 5110 rabbit
pet-three-layers-over-spi-core-chooses =
    Three layers over SPI: core chooses a drawing, config walks through its bytes, and master shifts each one out. SCLK
    is only 2.6 kHz, so you can watch the power-on noise being cleared and each sprite arrive, one column of eight dots
    at a time. The original is Verilog at 50 MHz.
pet-as-published-res-is-never-pulsed =
    As published, RES is never pulsed, SCE is high for only 20 ns between bytes, and Vop is a pale 16 with no bias. Safe
    pulses RES, holds SCE high for 200 ns, and sets a rated Vop and bias.
pet-rest = Rest
pet-health = Health
pet-fun = Fun
pet-mood = Mood
pet-start-up = start-up
pet-bars = bars
pet-clear-zone = clear-zone
pet-test-mark = test-mark
pet-happy = happy
pet-stand-by = stand-by
pet-erase-test-mark = erase-test-mark
pet-draw = Draw
pet-screen = Screen
pet-backlight = Backlight
pet-full-picture = Full picture
pet-half-a-period-of-sclk = Half a period of SCLK
pet-sce-high-between-bytes = SCE high between bytes
pet-res-low-at-power-on = RES low at power-on
pet-vop = Vop
pet-bias = Bias
pet-rabbit = rabbit
pet-rabbit-choice = Rabbit
pet-food-icon = Food icon
pet-rest-icon = Rest icon
pet-health-icon = Health icon
pet-fun-icon = Fun icon
pet-mood-icon = Mood icon
pet-feeding = Feeding
pet-healing = Healing
pet-sleeping = Sleeping
pet-playing-choice = Playing
pet-test-mark-choice = Test mark
pet-happy-face = Happy face

## The countdown.

countdown-init = init
countdown-raspberry-pi-countdown = Raspberry Pi countdown
countdown-software-in-place-of-logic-a =
    Software in place of logic: a library reaches the display only through the BCM2835's GPIO registers, and a program
    on top of it counts down once a second. Make the library's calls yourself and watch the registers. One clock here is
    one store. The original is ARM assembly on a Pi Zero.
countdown-as-published-it-has-two-digits =
    As published, it has two digits, reads the buttons only between one-second sleeps, so that a short press is missed,
    and drifts, because each second is a sleep plus the work. Safe fixes all three.
countdown-pause-count = Pause count
countdown-count-down-from = Count down from
countdown-left = left
countdown-right = right
countdown-library-calls = Library calls
countdown-gpio = GPIO at 0x20200000
countdown-the-pi-starts-no-pin-is = the Pi starts; no pin is driven yet
countdown-make-the-pins-outputs-set-up = make the pins outputs, set up the display
countdown-split-the-count-into-digits-write = split the count into digits, write them
countdown-wait-out-the-second = wait out the second
countdown-pause-reset-or-count-down = pause, reset, or count down
countdown-a-library-call-of-yours = a library call of yours
countdown-a-second-or-a-press = a second, or a press
countdown-new-count = new count
countdown-paused-or-0 = paused, or 0
countdown-a-call = a call
countdown-wait-before-init = Wait before init
countdown-e-high-and-e-low = E high, and E low
countdown-wait-after-a-slow-command = Wait after a slow command
countdown-one-second = One second
countdown-show-more-than-two-digits = Show more than two digits
countdown-watch-the-buttons-while-asleep = Watch the buttons while asleep
countdown-count-the-work-as-part-of = Count the work as part of the second

## Scrolling text.

marquee-scrolling-text-and-an-animated-glyph = Scrolling text and an animated glyph
marquee-the-text-is-sent-once-after =
    The text is sent once. After that one instruction moves all of it by a column, since the screen is only a window on
    40 columns of memory; and nine transfers redraw glyph 0 wherever it stands.
marquee-frame-1 = Frame 1
marquee-frame-2 = Frame 2
marquee-frame-3 = Frame 3
marquee-frame-4 = Frame 4
marquee-frame-5 = Frame 5
marquee-frame-6 = Frame 6
marquee-direction = Direction
marquee-still = still
marquee-scrolling = Scrolling
marquee-columns-a-second = Columns a second
marquee-frames = Frames
marquee-animation = Animation
marquee-frames-a-second = Frames a second
marquee-e-high-and-setup-time-before = E high, and setup time before it
marquee-wait-after-a-transfer = Wait after a transfer
marquee-38-0c-06-01-and-the = 38, 0C, 06, 01, and the text
marquee-count-down-both-timers = count down both timers
marquee-40-and-the-next-eight-rows = 40, and the next eight rows
marquee-frame-due = frame due
marquee-18-or-1c = 18 or 1C
marquee-shift-due = shift due
marquee-new-text = new text

## The free bench.

free-bench-free-bench-hd44780 = Free bench: HD44780
free-bench-about-the-hd44780 =
    No controller, only you. The script runs through the pins first; then set RS and the data lines by hand and pulse E.
    The lessons live here too.
free-bench-pulse-e = Pulse E
free-bench-free-bench-nokia-5110 = Free bench: Nokia 5110
free-bench-about-the-nokia =
    No controller, only you. The script runs through the pins first; then pull SCE low, set D/C and DIN by hand and
    pulse SCLK eight times a byte. The lessons live here too.
free-bench-pulse-sclk = Pulse SCLK
free-bench-script = Script
free-bench-control-pins = Control pins
free-bench-data-pins = Data pins
free-bench-run-the-script-line-by-line = run the script, line by line
free-bench-the-pins-follow-your-switches = the pins follow your switches
free-bench-the-script-ends = the script ends

## The user's own design, and waveforms.

own-files = Files
own-choices = Choices
own-pins = Pins
own-parameters = Parameters
own-signals-on-the-timeline = Signals on the timeline
own-expected-screen = Expected screen
own-parts = Parts
own-rest-levels = Rest levels
own-test = Test
own-your-own-design = Your own design
own-paste-your-verilog-systemverilog-or-vhdl =
    Paste your Verilog, SystemVerilog or VHDL, or drop its files, folder or zip. It runs as it would on the board.
own-recording = Recording
own-facts = Facts
own-ignore-timing-for-shortened-delays = Ignore timing, for shortened delays
own-the-trace-starts = The trace starts
own-at-power-on = at power-on
own-your-trace = Your trace
own-the-displays-pins-from-a-simulation = The display's pins, from a simulation or a capture.
own-after-4-bit-set-up = after 4-bit set-up
own-after-8-bit-set-up = after 8-bit set-up
own-after-set-up = after set-up

## Timing limits.

limit-d-c-held-after-the-eighth = D/C held after the eighth SCLK rise
limit-d-c-steady-before-the-eighth = D/C steady before the eighth SCLK rise
limit-din-held-after-sclk-rises = DIN held after SCLK rises
limit-din-steady-before-sclk-rises = DIN steady before SCLK rises
limit-data-held-after-e-falls = Data held after E falls
limit-data-steady-before-e-falls = Data steady before E falls
limit-e-rise-to-the-next-e = E rise to the next E rise
limit-one-write-to-the-next = One write to the next
limit-power-on-to-the-first-write = Power-on to the first write
limit-res-low = RES low
limit-rs-and-r-w-held-after = RS and R/W held after E falls
limit-rs-and-r-w-steady-before = RS and R/W steady before E rises
limit-sce-high = SCE high
limit-sce-steady-before-sclk-rises = SCE steady before SCLK rises
limit-sclk-high = SCLK high
limit-sclk-low = SCLK low
limit-sclk-rise-to-the-next-sclk = SCLK rise to the next SCLK rise
limit-the-last-sclk-rise-to-sce = The last SCLK rise to SCE rising
limit-the-previous-sclk-rise-to-sce = The previous SCLK rise to SCE falling

## The gallery of glyphs.

gallery-battery = battery
gallery-cross = cross
gallery-drop = drop
gallery-ellipsis = ellipsis
gallery-euro = euro
gallery-frown = frown
gallery-ghost = ghost
gallery-heart = heart
gallery-lightning = lightning
gallery-open-heart = open heart
gallery-padlock = padlock
gallery-signal = signal
gallery-smile = smile
gallery-star = star
gallery-thermometer = thermometer
gallery-tick = tick

## Parts, modes and exports.

name-readmem-file = $readmem file
export-controller-of-screen =
    A new, plain controller that shows the screen as it first settles, with a test bench and pin assignments. It leaves
    out this design's own states, delays, inputs and movement. It is verified in simulation, not on a board.
export-controller-of-messages =
    A new, plain controller that shows your messages, chosen by five switches, with a test bench and pin assignments. It
    leaves out this design's own states and delays. It is verified in simulation, not on a board.
export-sketch-of-screen =
    A sketch that shows the screen as it first settles. It leaves out this design's own states, delays, inputs and
    movement: the library does the timing. It has not been tried on a board.
export-sketch-of-messages =
    A sketch that shows your messages, chosen by five switches. It leaves out this design's own states and delays: the
    library does the timing. It has not been tried on a board.
export-sketch-of-motion =
    A sketch that shows your text, with its scrolling and its animation. It leaves out this design's own states and
    delays: the library does the timing. It has not been tried on a board.
name-arduino-sketch = Arduino sketch
name-arduino-sketch-i2c-backpack = Arduino sketch, I2C backpack
name-c-and-arduino = C and Arduino
name-intel-mif = Intel .mif
name-intel-hex = Intel HEX
name-rust = Rust
name-vhdl-controller = VHDL controller
name-verilog = Verilog
name-verilog-controller = Verilog controller
name-xilinx-coe = Xilinx .coe
name-your-glyphs-messages-and-pictures-as =
    Your glyphs, messages and pictures as tables. It leaves out the code that sends them.
name-all-on = all on
name-bitmap = bitmap
name-blank = blank
name-button = button
name-digits = digits
name-glyphs = glyphs
name-inverse = inverse
name-keypad = keypad
name-leds = leds
name-none = none
name-normal = normal
name-sonar = sonar
name-switch = switch
