; Custom characters, ATmega328P
.include "m328pdef.inc"
.def temp = r16
.equ FULL = 0x1F
.cseg
.org 0x0000
        rjmp reset
reset:  ldi ZL, low(heart*2)   ; it's in flash
        ldi ZH, high(heart*2)
loop:   lpm temp, Z+
        rjmp loop
heart:  .db 0x00, 0x0A, FULL, FULL
        .db 0x0E, 0x04, 0x00, 0x00
bell:
        .db 0b00100, 0b01110, 0b01110, 0b01110, $1F, 0, 4, 0
hello:  .db "Hi", 0
