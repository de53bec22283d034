### What a repair changes. $place is the name of a setting, or one of the first two entries.

line = line { $line }
line-of-file = { $file }, line { $line }
change = { $place }: change { $from } to { $to }
change-to-widen = { $place }: change { $from } to { $to }, to widen { $counter }
both-changes = { $first }; and { $second }
