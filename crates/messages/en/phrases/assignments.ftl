### The titles, tasks and checks of `crates/core/assignments`. What a check expects on the screen stays in English.

counter-assignment = A counter, in Verilog
counter-title = A counter
counter-task-1 = Each press of KEY[1] adds one to the number on row 2, up to 99. KEY[0] clears it.
counter-task-2 = A real button bounces for a millisecond or so, and that must still count as one press.
counter-check-it-starts-at-0 = it starts at 0
counter-check-three-presses-make-3 = three presses make 3
counter-check-twelve-presses-make-12 = twelve presses make 12
counter-check-key-0-clears-it = KEY[0] clears it
counter-check-two-bouncing-presses-make-2 = two bouncing presses make 2

lock-assignment = A code lock, in Verilog
lock-title = A code lock
lock-task-1 = The code 2580 and then # opens the lock: row 1 says "Open", and led_open is lit. * locks it again.
lock-task-2 = After any other code, row 1 says "Wrong code" for one second, and then "Locked".
lock-check-it-starts-locked = it starts locked
lock-check-the-code-opens-it = the code opens it
lock-check-locks-it-again = * locks it again
lock-check-a-wrong-code-is-refused = a wrong code is refused for a second
lock-check-the-code-works-after-a = the code works after a wrong one

parking-assignment = A parking sensor, in VHDL
parking-title = A parking sensor
parking-task-1 =
    Measure the sonar's echo, and light the LEDs from the right: one under 60 cm, two under 30 cm, and all three under
    10 cm.
parking-check-none-at-100-cm = none at 100 cm
parking-check-one-at-50-cm = one at 50 cm
parking-check-two-at-20-cm = two at 20 cm
parking-check-three-at-5-cm = three at 5 cm
parking-check-it-follows-the-object = it follows the object
