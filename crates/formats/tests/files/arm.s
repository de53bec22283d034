        .syntax unified
        .equ    FULL, 0x1F
        .text
main:   ldr     r0, =heart      @ the table's address
        mov     r1, #8
        b       main
        .section .rodata
        .align  2
heart:  .byte   0, 012, FULL, FULL, 0x0e, 0x04
        .space  2
bell:   .byte   4
        .fill   3, 1, 0x0e
        .byte   0x1f, 0, 4, 0
gpio:   .word   0x40020000
hello:  .asciz  "Hi"
