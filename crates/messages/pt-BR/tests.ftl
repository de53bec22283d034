test-too-long = um teste é limitado a { $kibibytes } KiB
test-too-many-checks = um teste é limitado a { $limit } verificações
test-empty = o teste não tem nenhum passo
test-unknown-step = não existe passo chamado `{ $word }`
test-bad-step = não é possível ler este passo daqui em diante
test-nearest-step = o passo mais parecido é `{ $form }`
test-bad-time = esperava-se um tempo de até uma hora, com a unidade, como 200ms ou 2.5s
test-bad-count = esperava-se um número inteiro de { $least } a { $most }
test-bad-key = nenhum teclado matricial tem a tecla `{ $key }`; as teclas são 0 a 9, A a D, * e #
bad-distance = esperava-se uma distância de 2cm a 400cm
test-has-a-mistake = o teste tem um erro: { $error }
test-needs-own-design = só o seu próprio Verilog ou VHDL pode ter um teste

check-does-not-compile-at = o projeto não compila: { $file }:{ $line }: { $error }
check-does-not-run = o projeto não executa: { $error }
check-too-slow = o projeto é lento demais para simular, por isso foi interrompido no instante { $time }
check-no-input = { $count ->
    [0] o projeto não tem entradas, e o teste precisa de { $names }
   *[other] o projeto não tem nenhuma entrada { $names }; ele tem { $known }
}
check-no-signal = { $count ->
    [0] o projeto não tem nenhuma saída ou sinal { $names } que possa ser simulado
   *[other] o projeto não tem nenhuma saída ou sinal { $names } que possa ser simulado; ele tem { $known }
}
check-presses-a-bus = `{ $name }` tem { $width } bits, e só é possível pressionar um bit
check-no-keypad = nenhum teclado matricial foi encontrado entre as portas do projeto
check-no-such-key = o teclado matricial do projeto não tem a tecla `{ $key }`
check-no-sonar = nenhum sensor ultrassônico foi encontrado entre as portas do projeto
check-trigger-too-short = o sensor ultrassônico não responde a um trigger de { $length }; ele precisa de 10 µs
check-no-digits = nenhum dígito de 7 segmentos foi encontrado entre as portas do projeto
choose-the-part = indique as portas do periférico (--part KIND=PORTS)
    .page = indique as portas do periférico na aba Conexões
check-no-display = nenhum display foi encontrado entre as portas do projeto
check-text-on-a-nokia = um Nokia não tem texto, por isso só é possível verificar a tela inteira
check-no-such-row = o teste examina a linha { $row } da tela, mas o display só vai até a linha { $rows }
check-row-lacks = a linha { $row } da tela deveria conter { $expected }, mas mostra { $shown }
check-screen-lacks = a tela deveria conter { $expected }, mas mostra { $shown }
check-digits-differ = os dígitos deveriam ser "{ $expected }", mas são "{ $shown }"
check-value-differs = `{ $name }` deveria valer { $expected }, mas vale { $shown }
check-has-an-error = há um erro nos pinos do display: { $rule }, pela primeira vez no instante { $time }
submission-unreadable = não é possível ler os arquivos da entrega: { $problem }
submission-crashed = o próprio lcdlab falhou ao processar a entrega

check-failed = A verificação "{ $name }" falha na linha { $line } do teste: { $reason }.
check-failed-fix = Veja o que o projeto faz depois dos passos anteriores a essa linha.
fix-passes-the-check = { $others ->
    [0] Com esta alteração, todas as verificações passam.
    [1] Com esta alteração, a verificação passa. Uma outra verificação ainda falha.
   *[other] Com esta alteração, a verificação passa. Outras { $others } verificações ainda falham.
}
fix-of-a-check-not-found = { $count ->
    [1] Nenhuma correção foi encontrada: a única alteração tentada não passa na verificação.
   *[other]
        Nenhuma correção foi encontrada: nenhuma das { $count } alterações tentadas passa nesta verificação e também nas
        que já passam.
}
fix-of-a-check-out-of-reach =
    Nenhuma correção foi procurada: a verificação não falha por causa do que o projeto mostra. No caso de um erro nos
    pinos, abra a verificação e veja os diagnósticos.

recording-too-long = as entradas mudaram vezes demais desde a energização; reinicie a execução e faça de novo
recording-shows-nothing =
    o projeto não tem display, dígitos nem LEDs estáveis cujo estado uma verificação possa conferir

waits-for-a-press = A tela fica em branco até que `{ $name }` seja pressionado. Isso foi testado, e faz aparecer texto.
waits-for-a-level = A tela fica em branco até que `{ $name }` seja { $level }. Isso foi testado, e faz aparecer texto.
waits-for-a-key =
    A tela fica em branco até que uma tecla seja pressionada. A tecla `{ $key }` foi testada, e faz aparecer texto.
press-it = Pressione-o em um teste (--test FILE), com o passo `press { $name }`.
    .page = Pressione `{ $name }` na placa, abaixo do display.
set-it = Defina esse valor e execute por mais tempo: --set '{ $name }={ $level }@{ $time }'.
    .page = Coloque `{ $name }` em { $level } na placa, abaixo do display.
press-the-key = Pressione-a em um teste (--test FILE), com o passo `keys { $key }`.
    .page = Pressione `{ $key }` no teclado matricial, abaixo do display.
