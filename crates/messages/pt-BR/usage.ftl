unknown-level =
    O pino { $pin } estava em X, U ou Z quando o display o capturou, por isso não se sabe o que o display recebeu.
unknown-level-fix =
    Dê um valor a { $pin } no reset e em todos os estados, e verifique se ele é acionado por exatamente uma fonte.
no-transfers = A forma de onda termina sem nenhuma transferência completa.
no-transfers-fix =
    Simule por mais tempo, pois a inicialização espera 15 ms ou mais. Verifique se o reset é liberado, se o clock está
    oscilando e se os sinais certos foram escolhidos como pinos.
short-simulation =
    A maioria das escritas veio muito antes do que qualquer display conseguiria aceitar, como se os atrasos tivessem
    sido encurtados para a simulação.
short-simulation-fix =
    Se for o caso, verifique apenas a lógica com --ignore-timing. Simule uma vez com os atrasos reais antes de passar
    para a placa.
    .page =
        Se for o caso, ative "Ignorar a temporização" para verificar apenas a lógica. Simule uma vez com os atrasos
        reais antes de passar para a placa.
rule-violated = A regra { $rule } foi violada.
rule-violated-fix = Consulte a referência das regras.
nibbles-differ =
    O pino { $pin } teve níveis diferentes nas duas metades de um byte. O display está juntando cada nibble com o
    vizinho errado, por isso todos os bytes dali em diante ficam corrompidos.
half-byte = Chegou meio byte, e a outra metade nunca chegou, por isso o próximo byte ficará corrompido.
nibbles-fix =
    Procure um pulso de E a menos ou a mais. Comece com os nibbles avulsos 3, 3, 3, 2, que sincronizam o display a
    partir de qualquer estado.
still-eight-bit =
    O texto chegou por quatro fios enquanto o display estava no modo de 8 bits, por isso cada nibble virou um caractere.
still-eight-bit-fix =
    Comece com os nibbles avulsos 3, 3, 3, 2. Se esta captura começou depois da inicialização, use --start 4bit.
    .page =
        Comece com os nibbles avulsos 3, 3, 3, 2. Se esta é uma captura que começou depois da inicialização, indique
        isso em "A forma de onda começa".
characters-off = Foram escritos dados, mas o display começa desligado e nunca foi ligado.
characters-off-fix = Envie 0x0C durante a inicialização e certifique-se de que essa instrução não se perca.
one-line-mode =
    Foi enviado texto para o endereço { $address }, na segunda linha da tela, mas só uma linha está habilitada (N = 0).
one-line-mode-fix = Coloque N em 1 no Function Set: 0x38 em um barramento de 8 bits, ou 0x28 em um de 4 bits.
text-into-cgram = '{ $character }' foi para a CGRAM, onde altera um caractere personalizado, e não para a tela.
text-into-cgram-fix =
    Depois de carregar os glifos, envie um endereço da tela, como 0x80. Um endereço precisa do bit mais significativo em
    1: a segunda linha da tela é 0xC0, pois 0x40 sozinho seleciona a CGRAM.
undefined-glyph =
    O caractere personalizado { $code } está na tela, mas nem todas as linhas dele foram carregadas, por isso ele mostra
    ruído.
undefined-glyph-fix =
    Carregue antes todas as linhas, começando com o comando { $command }. Se você queria o dígito { $code }, envie
    { $digit }.
utf8-text = { $character } chegou como { $bytes } bytes em UTF-8, e cada um apareceu como um caractere.
load-it-as-a-glyph = Esta ROM não o tem: carregue-o como um caractere personalizado e envie esse código.
use-the-rom-code = Envie o código que ele tem na própria ROM, { $code }.
address-gap =
    O display não tem o endereço { $sent }. Aqui ele funciona como { $meant }; chips reais podem se comportar de outra
    forma.
address-gap-fix =
    Com duas linhas, use de 0x00 a 0x27 e de 0x40 a 0x67: a segunda começa em 40 hexadecimal, e não em 40 decimal. Com
    uma só, use de 0x00 a 0x4F.
off-screen-text =
    O texto foi para o endereço { $sent }, que fica fora da tela. O texto não passa sozinho de uma linha para a
    seguinte.
off-screen-text-fix =
    Você provavelmente queria o endereço { $meant }: envie { $command } antes. Se a intenção é que o texto role até
    aparecer na tela, não é preciso mudar nada.
zero-instruction = 0x00 foi enviado como comando, com um pulso de E. Ele não consta no datasheet, e aqui não faz nada.
zero-instruction-fix =
    Mantenha E em nível baixo enquanto não houver nada para enviar. Se a intenção era o endereço 0, envie 0x80.
graphics-off = Foram escritos dados, mas o display começa desligado (modo power-down) e em branco, e nunca foi ligado.
graphics-off-fix = Envie 0x20 e depois 0x0C durante a inicialização.
extended-mode =
    { $byte } parece ser "{ $instruction }", mas o conjunto estendido de instruções ainda estava selecionado (H = 1),
    por isso não teve esse efeito.
extended-mode-fix = Depois de configurar Vop, bias e temperatura, envie 0x20 para voltar ao conjunto básico.
address-range =
    "{ $instruction }" aponta para fora do display. Aqui o endereço dá a volta; chips reais podem se comportar de outra
    forma.
address-range-fix = X vai de 0 a 83. Y conta bancos de oito linhas, de 0 a 5: divida o número da linha por 8.
partial-byte = SCE subiu depois de { $bits } dos 8 pulsos de clock de um byte, por isso esse byte foi descartado.
partial-byte-fix =
    Gere exatamente oito bordas de subida de SCLK para cada byte, e só leve SCE ao nível alto depois da última.
no-reset =
    Nunca houve um pulso em RES. Depois da energização, todos os registradores têm valores arbitrários, por isso um
    display real pode não mostrar nada.
no-reset-fix =
    Mantenha RES em nível baixo por pelo menos 100 ns, em até 30 ms após a energização e antes do primeiro byte.
unwritten-ram = { $bytes ->
    [1] 1 dos { $size } bytes da RAM nunca foi escrito, por isso aparece como ruído. Um reset não apaga a RAM.
   *[other]
        { $bytes } dos { $size } bytes da RAM nunca foram escritos, por isso aparecem como ruído. Um reset não apaga a
        RAM.
}
unwritten-ram-fix = Durante a inicialização, escreva { $size } bytes de dados iguais a 0.
vop-unusual =
    Vop é { $vop }, fora da faixa especificada de 49 a 90. Os módulos variam, então a imagem ainda pode ficar boa.
vop-never-set = Vop nunca foi configurado. Ele começa em 0, o que deixa a tela em branco.
vop-fix = Se a tela estiver fraca ou preta, comece com Vop 60 (0x21, 0xBC, 0x20) e vá ajustando.
undefined-instruction = { $byte } não significa nada no conjunto de instruções que estava selecionado.
undefined-instruction-fix =
    Bias e temperatura exigem o conjunto estendido: envie 0x21 antes deles e 0x20 depois. Se a intenção era desenhar
    pontos, coloque D/C em nível alto.
