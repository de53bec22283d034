### Findings about when things were sent. Each entry is one or more whole sentences.

short-power-on = The first write came { $measured } after power-on.
short-power-on-fix = Before the first write, wait at least { $required }.
short-e-cycle = Two pulses of E began { $measured } apart.
short-e-cycle-fix = From one rise of E to the next, allow at least { $required }.
short-e-high = E was high for { $measured }.
short-e-high-fix = Hold E high for at least { $required }.
short-rs-setup = RS or R/W changed { $measured } before E rose.
short-rs-setup-fix = Set RS and R/W first, and raise E at least { $required } later.
short-rs-hold = RS or R/W changed { $measured } after E fell.
short-rs-hold-fix = After E falls, keep RS and R/W steady for at least { $required }.
short-data-setup = The data changed { $measured } before E fell.
short-data-setup-fix = Set the data first, and lower E at least { $required } later.
short-data-hold = The data changed { $measured } after E fell.
short-data-hold-fix = After E falls, keep the data steady for at least { $required }.
short-sclk-cycle = One period of SCLK was { $measured }.
short-sclk-cycle-fix = Slow SCLK to a period of at least { $required }.
short-sclk-high = SCLK was high for { $measured }.
short-sclk-high-fix = Hold SCLK high for at least { $required }.
short-sclk-low = SCLK was low for { $measured }.
short-sclk-low-fix = Hold SCLK low for at least { $required }.
short-din-setup = DIN changed { $measured } before SCLK rose.
short-din-setup-fix = Change DIN as SCLK falls, and raise SCLK at least { $required } later.
short-din-hold = DIN changed { $measured } after SCLK rose.
short-din-hold-fix = After SCLK rises, keep DIN steady for at least { $required }.
short-dc-setup = D/C changed { $measured } before the eighth clock.
short-dc-setup-fix = Set D/C at least { $required } before that clock.
short-dc-hold = D/C changed { $measured } after the eighth clock.
short-dc-hold-fix = After that clock, keep D/C steady for at least { $required }.
short-sce-setup = SCLK rose { $measured } after SCE changed.
short-sce-setup-fix = Between SCE and the next clock, wait at least { $required }.
short-sce-hold = SCE rose { $measured } after the last clock.
short-sce-hold-fix = After the last clock, keep SCE low for at least { $required }.
short-sce-high = SCE was high for { $measured }.
short-sce-high-fix = Between bytes, keep SCE low, or hold it high for at least { $required }.
short-sce-start = SCE fell { $measured } after a rise of SCLK.
short-sce-start-fix = Between that clock and SCE, wait at least { $required }.
short-reset-low = RES was low for { $measured }.
short-reset-low-fix = Hold RES low for at least { $required }.
short-other = The time was { $measured }.
short-other-fix = Allow at least { $required }.
rs-changed-with-e = RS or R/W changed just as E rose, or while it was high.
datasheet-requires = The datasheet requires { $required } ({ $symbol }).
pulse-missed = The pulse was under half of that, so the display missed it.
often-works = Such timing often works, but not on every display.
can-garble = That alone can garble a screen.
other-cause-likelier = Another finding is the more likely cause of the wrong screen.
in-cycles = { $needed ->
    [one] At { $clock } that takes 1 cycle, and the design gives it { $given }.
   *[other] At { $clock } that takes { $needed } cycles, and the design gives it { $given }.
}

## A write while the display is busy.

busy-after-power-on =
    The power-on reset keeps the display busy for { $required }, but the first write came after { $measured }.
busy-after-data =
    A data byte keeps the display busy for { $required }, but the next write came after { $measured }.
busy-after-instruction =
    { $instruction } keeps the display busy for { $required }, but the next write came after { $measured }.
write-lost = A busy display ignores writes, so it was lost.
only-instructions-lost = Only instructions were lost, and the screen is as it would have been with them.
works-on-fast-modules =
    A module with a fast oscillator would be ready in time, so this works on some modules and not on others.
wait-cycles-after-power-on = { $needed ->
    [one] The power-on reset needs { $required }: wait 1 cycle at { $clock }, not { $given }.
   *[other] The power-on reset needs { $required }: wait { $needed } cycles at { $clock }, not { $given }.
}
wait-after-power-on = The power-on reset needs { $required }: wait that long, or poll the busy flag.
wait-cycles-after-data = { $needed ->
    [one] A data byte needs { $required }: wait 1 cycle at { $clock }, not { $given }.
   *[other] A data byte needs { $required }: wait { $needed } cycles at { $clock }, not { $given }.
}
wait-after-data = A data byte needs { $required }: wait that long, or poll the busy flag.
wait-cycles-after-instruction = { $needed ->
    [one] { $instruction } needs { $required }: wait 1 cycle at { $clock }, not { $given }.
   *[other] { $instruction } needs { $required }: wait { $needed } cycles at { $clock }, not { $given }.
}
wait-after-instruction = { $instruction } needs { $required }: wait that long, or poll the busy flag.
slow-modules = The slowest displays need 50% more than a typical one.
