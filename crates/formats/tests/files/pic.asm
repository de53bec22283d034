        LIST    P=16F877A
        #include <p16f877a.inc>
#define FULL    0x1F
COUNT   EQU     0x20
        ORG     0
START   CALL    HEART
        GOTO    START
HEART   ADDWF   PCL, F
        RETLW   B'00000'
        RETLW   0A
        RETLW   FULL
        RETLW   .31
        RETLW   D'14'
        RETLW   04
        RETLW   0
        RETLW   0
BELL
        ADDWF   PCL, F
        DT      04, 0E, 0E, 0E, 1F, 0, 4, 0
DELAY   DECFSZ  COUNT, F
        GOTO    DELAY
        RETLW   0
        END
