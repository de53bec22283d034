line = linha { $line }
line-of-file = { $file }, linha { $line }
change = { $place }: troque { $from } por { $to }
add = { $place }: acrescente { $text }
remove = { $place }: remova { $text }
change-to-widen = { $place }: troque { $from } por { $to }, para aumentar a largura de { $counter }
both-changes = { $first }; e { $second }

no-repair-no-number =
    Nenhuma alteração automática é sugerida: nenhum número do projeto torna este tempo longo o bastante, então pode estar faltando
    uma espera.
no-repair-changes-words =
    Nenhuma alteração automática é sugerida: todo número que torna este tempo longo o bastante também muda o que é enviado.
no-repair-other-fault = Nenhuma alteração automática é sugerida: tornar este tempo longo o bastante faz aparecer outra falha.
no-repair-too-slow =
    Nenhuma alteração automática é sugerida: a busca atingiu o seu limite de trabalho, pois o projeto é grande ou lento de simular.
no-repair-not-expected =
    Nenhuma alteração automática é sugerida: a alteração que elimina este diagnóstico não produz a tela que você pediu.

an-instruction = a instrução { $code }
a-character = "{ $text }" ({ $code })
a-data-byte = o byte de dados { $code }
fix-replaces-a-byte = A correção envia { $after } onde o projeto agora envia { $before }.
fix-changes-a-cell =
    A correção coloca { $after } na linha { $row }, coluna { $column } da tela, onde o projeto atualmente coloca { $before }.
fix-changes-course = { $count ->
    [0] A correção começa com { $after }, enquanto o projeto agora começa com { $before }.
   *[other]
        Depois do byte { $count }, a correção continua com { $after }, enquanto o projeto agora continua com
        { $before }.
}
fix-goes-on = { $count ->
    [0] O projeto agora não envia nada; com esta alteração, ele passa a enviar, começando com { $after }.
   *[other] O projeto agora deixa de enviar depois do byte { $count }; com esta alteração, ele continua, com { $after }.
}
fix-stops =
    Com a correção, o envio termina depois do byte { $count }, enquanto o projeto agora continua com { $before }.
fix-gives-time =
    A correção envia { $after } com uma temporização que o display aceita; agora, esse byte se perde ou é lido errado.
fix-of-several-faults =
    Nenhuma alteração sozinha produz a tela. Cada uma destas chega mais perto, e juntas elas a produzem.
fix-leaves-an-error = O erro `{ $rule }` continua, então talvez esta não seja a única falha.
screen-changes-later =
    Com esta alteração, a tela muda de novo até o instante { $time }. Verifique se é isso que você quer.
checked-only-until = O projeto é lento de simular, por isso a execução só foi verificada até { $time }.

fix-not-found = { $count ->
    [1] Nenhuma correção foi encontrada: a única alteração tentada não produz a tela que você pediu.
   *[other] Nenhuma correção foi encontrada: nenhuma das { $count } alterações tentadas produz a tela que você pediu.
}
only-a-glyph-matches =
    O caractere da linha { $row }, coluna { $column } da tela não está na ROM deste display, por isso só pode ser
    mostrado como um caractere personalizado.
fix-not-needed =
    Nenhuma correção é necessária: o projeto produz a tela que você pediu no instante { $time }, então deixe-o executar
    por mais tempo.
input-gives-the-screen =
    Nenhuma alteração automática é sugerida: do jeito que está, o projeto produz a tela que você pediu quando `{ $name }` recebe
    { $level }. Se ele não deveria esperar por isso, verifique as condições que leem `{ $name }`.
fix-out-of-reach = Nenhuma correção foi procurada: { $misfit }.
fix-of-a-blank =
    Nenhuma correção foi procurada: a tela esperada está em branco, e qualquer alteração que estragasse o projeto daria
    esse resultado.
fix-too-slow =
    Nenhuma correção foi procurada: o projeto é grande demais, ou lento demais para ser simulado muitas vezes até este
    instante.
setting-label = { $label }
