### What a repair changes. $place is the name of a setting, or one of the first two entries.

line = line { $line }
line-of-file = { $file }, line { $line }
change = { $place }: change { $from } to { $to }
add = { $place }: add { $text }
remove = { $place }: remove { $text }
change-to-widen = { $place }: change { $from } to { $to }, to widen { $counter }
both-changes = { $first }; and { $second }

## Why no repair is offered.

no-repair-no-number = No repair is offered: no number in the design makes this time long enough, so a wait may be missing.
no-repair-changes-words = No repair is offered: each number that makes this time long enough also changes what is sent.
no-repair-other-fault = No repair is offered: making this time long enough brings out another fault.
no-repair-too-slow = No repair is offered: the search ran out of work, since the design is large, or slow to simulate.
no-repair-not-expected = No repair is offered: the edit that ends this finding does not give the screen you asked for.

## Why a fix gives the screen that was asked for. $before and $after are each one of the first three entries.

an-instruction = the instruction { $code }
a-character = "{ $text }" ({ $code })
a-data-byte = the data byte { $code }
fix-replaces-a-byte = It sends { $after } where the design now sends { $before }.
fix-changes-a-cell = It puts { $after } in row { $row }, column { $column }, where the design now puts { $before }.
fix-changes-course = { $count ->
    [0] It starts with { $after }, where the design now starts with { $before }.
   *[other] After byte { $count } it goes on with { $after }, where the design now goes on with { $before }.
}
fix-goes-on = { $count ->
    [0] The design now sends nothing, and with this change it starts, with { $after }.
   *[other] The design now stops after byte { $count }, and with this change it goes on, with { $after }.
}
fix-stops = It stops after byte { $count }, where the design now goes on with { $before }.
fix-gives-time = It sends { $after } with timing that the display accepts, where that is now lost or misread.
fix-of-several-faults = No single edit gives the screen. Each of these brings it closer, and together they give it.
fix-leaves-an-error = The error `{ $rule }` remains, so this may not be the whole fault.
screen-changes-later = With this change the screen changes again, by { $time }. Check that you want that.
checked-only-until = The design is slow to simulate, so the run was checked only up to { $time }.

## Why there is no fix.

fix-not-found = { $count ->
    [one] No fix was found: the one edit that was tried does not give the screen you asked for.
   *[other] No fix was found: none of the { $count } edits that were tried gives the screen you asked for.
}
only-a-glyph-matches =
    The character in row { $row }, column { $column } is not in this display's ROM, so only a custom glyph can show it.
fix-not-needed = No fix is needed: the design gives the screen you asked for at { $time }, so let it run for longer.
input-gives-the-screen =
    No fix is offered: the design gives the screen you asked for as it is, once `{ $name }` is set to { $level }. If it
    should not wait for that, check the conditions that read `{ $name }`.
fix-out-of-reach = No fix was looked for: { $misfit }.
fix-of-a-blank = No fix was looked for: the expected screen is blank, and any edit that breaks the design would give that.
fix-too-slow = No fix was looked for: the design is too large, or too slow to simulate this far many times over.
setting-label = { $label }
