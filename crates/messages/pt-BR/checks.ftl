excluded-by-guard = { $value ->
    [0]
        A condição `{ $condition }`, na linha { $line }, nunca é verdadeira. Ela só é testada quando `{ $test }`, na
        linha { $other }, é falsa.
   *[other]
        A condição `{ $condition }`, na linha { $line }, nunca é verdadeira. Ela só é testada quando `{ $test }`, na
        linha { $other }, é verdadeira.
}
check-the-selector = Verifique se `{ $selector }` é o sinal que este `case` deve usar para escolher.
check-both-conditions = Verifique os sinais e os valores nas duas condições.
same-code =
    `{ $name }` tem o mesmo valor que `{ $other }`, por isso o seu código, na linha { $line }, nunca é executado.
give-each-its-own-code = Dê a cada estado um valor próprio.
flag-never-changes =
    `{ $name }` só recebe o valor { $value }, por isso o código que espera por esse sinal na linha { $line } nunca é
    executado.
set-the-flag = Atribua { $value } a `{ $name }` onde esse código deve começar.
always-overridden =
    A linha { $line } do código sempre sobrescreve o que a linha { $other } atribui a `{ $name }`, pois em um processo
    vale a última atribuição.
put-the-default-first =
    Se a linha { $line } define um valor padrão, mova-a para antes dos comandos que devem sobrescrevê-lo.
state-never-entered =
    Nada atribui { $value } a `{ $name }`, por isso o código desse estado, na linha { $line }, nunca é executado.
enter-the-state = Vá para { $value } a partir do estado que deve vir antes dele. Se ele não for necessário, remova-o.
value-skipped =
    `{ $name }` pula o valor { $value }, por isso o código para esse valor, na linha { $line }, nunca é executado.
check-the-next-values = Verifique cada comando que dá a `{ $name }` o seu próximo valor.
value-too-large =
    `{ $name }` nunca passa de { $largest }, por isso a comparação com { $value } na linha { $line } do código nunca é
    verdadeira.
check-both-limits = Deixe esta comparação de acordo com a que faz `{ $name }` parar ou recomeçar.
latch =
    `{ $name }` não recebe valor em todos os caminhos do seu bloco, e nenhum clock o armazena, por isso ele vira um
    latch. Na placa, um glitch pode deixá-lo com o valor errado.
latch-fix = Dê um valor a `{ $name }` no início do bloco, antes do primeiro `if` ou `case`.
limit-never-reached =
    Por isso, ele nunca alcança { $limit } na linha { $comparison }, e o código que espera por isso nunca é executado.
load-cut-short = { $width ->
    [1] `{ $name }` tem 1 bit, por isso a linha { $line } do código o carrega com { $kept }, e não com { $written }.
   *[other]
        `{ $name }` tem { $width } bits, por isso a linha { $line } do código o carrega com { $kept }, e não com
        { $written }.
}
refused-two-blocks =
    `{ $name }` recebe atribuições em dois blocos com clock. Aqui funciona, mas o Quartus e o Vivado recusam isso.
refused-two-blocks-fix = Faça atribuições a `{ $name }` em um único bloco.
refused-wire =
    `{ $name }` é um wire, e um processo atribui valor a ele. Aqui funciona, mas o Quartus e o Vivado recusam isso.
refused-wire-fix = Declare `{ $name }` como `reg` ou `logic`.
refused-undeclared =
    `{ $name }` não foi declarado, e um processo atribui valor a ele. Aqui funciona, mas o Quartus e o Vivado recusam
    isso.
refused-part =
    Os limites de uma seleção de bits dependem de um sinal. Aqui funciona, mas o Quartus e o Vivado recusam isso.
refused-part-fix = Indique um início e uma largura fixa, como em `text[8 * i +: 8]`.
refused-to-integer = `to_integer` recebe um vetor simples. Aqui funciona, mas o Quartus e o Vivado recusam isso.
refused-to-integer-fix = Escreva `to_integer(unsigned(value))`.
refused-vector-kind =
    Um valor do tipo { $found } é atribuído a um { $needed }. Aqui funciona, mas o Quartus e o Vivado recusam isso.
refused-vector-kind-fix = Escreva `{ $needed }(value)`.

value-written-on = O valor { $code } está escrito na linha { $line } do código.
value-shifted-from =
    O valor { $code } é uma parte deslocada do valor que está na linha { $line } do código. Verifique esse valor e quais
    bits dele são usados.
value-computed-on = O valor { $code } é calculado na linha { $line } do código.
value-from-input-on = O valor { $code } vem da entrada que está na linha { $line } do código.
may-be-display-control =
    A instrução { $code } não tem efeito onde é enviada; por isso, a suposição é que ela deveria ser 0x0C.
tied-on = A linha { $line } do código fixa o pino { $pin } em uma constante.

not-as-expected = A tela não é a esperada: { $difference }.
row-differs = a linha { $row } da tela deveria ser "{ $expected }", mas é "{ $shown }"
ram-differs = o byte em X = { $x }, Y = { $y } deveria ser { $expected }, mas é { $shown }
too-many-rows = são esperadas { $expected } linhas, e a tela tem { $shown }
row-too-long = a linha { $row } tem mais caracteres do que as { $columns } colunas da tela
row-is-not-dots = a linha { $row } não é uma sequência de até { $width } pontos, escritos com # e .
not-as-expected-fix = Verifique o que é enviado para a primeira célula que está diferente.
