counter-assignment = Um contador, em Verilog
counter-title = Um contador
counter-task-1 = Cada toque em KEY[1] soma um ao número da linha 2, até 99. KEY[0] o zera.
counter-task-2 =
    Um botão real trepida (bounce) por cerca de um milissegundo, e mesmo assim isso deve contar como um só toque.
counter-check-it-starts-at-0 = começa em 0
counter-check-three-presses-make-3 = três toques dão 3
counter-check-twelve-presses-make-12 = doze toques dão 12
counter-check-key-0-clears-it = KEY[0] zera a contagem
counter-check-two-bouncing-presses-make-2 = dois toques com bounce dão 2

lock-assignment = Uma fechadura com senha, em Verilog
lock-title = Uma fechadura com senha
lock-task-1 =
    A senha 2580 seguida de # abre a fechadura: a linha 1 mostra "Open", e led_open acende. * a tranca de novo.
lock-task-2 = Depois de qualquer outra senha, a linha 1 mostra "Wrong code" por um segundo, e depois "Locked".
lock-check-it-starts-locked = começa trancada
lock-check-the-code-opens-it = a senha abre a fechadura
lock-check-locks-it-again = * tranca de novo
lock-check-a-wrong-code-is-refused = uma senha errada é recusada por um segundo
lock-check-the-code-works-after-a = a senha funciona depois de uma errada

parking-assignment = Um sensor de estacionamento, em VHDL
parking-title = Um sensor de estacionamento
parking-task-1 =
    Meça o eco do sensor ultrassônico e acenda os LEDs a partir da direita: um abaixo de 60 cm, dois abaixo de 30 cm e
    os três abaixo de 10 cm.
parking-check-none-at-100-cm = nenhum a 100 cm
parking-check-one-at-50-cm = um a 50 cm
parking-check-two-at-20-cm = dois a 20 cm
parking-check-three-at-5-cm = três a 5 cm
parking-check-it-follows-the-object = acompanha o objeto
