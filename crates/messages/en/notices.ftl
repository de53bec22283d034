### Notices about a run, and about text that will not show as it was typed.

no-glyph-slot = No glyph slot is free for { $characters }.
no-glyph-slot-in-a00 =
    No glyph slot is free for { $characters }. ROM A02 has enough of these characters to make room.
no-dots = There are no dots for { $characters }; draw a glyph instead.
text-cropped = Some of the text does not fit on the screen.
in-setting = { $setting }: { $notice }
set-after-the-end = { $name } is set at { $time }, after the run ends.
module-from-trace = The trace says which module it was made with: { $settings }.
trace-ends-early = The trace ends at { $end }, before { $time }.
capture-starts-late =
    Data comes before any initialization. If the capture began after that, add --start { $bus }.
    .page = Data comes before any initialization. If the capture began after that, say so under "The trace starts".
