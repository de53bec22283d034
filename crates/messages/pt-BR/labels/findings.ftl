cell-position = Linha { $row }, coluna { $column }
how-to-type-cells =
    Digite por cima das células. A tecla Delete deixa a célula livre, e qualquer coisa pode aparecer nela.
fix-in-progress = Busca
trying-small-edits = Tentando pequenas alterações…
cancel = Cancelar
find-the-fix = Buscar a correção
the-search-stopped = A busca parou: { $problem }.
so-does-this = Esta também
other-fixes = Outras alterações com esse resultado
guessed-places = Como suposição, veja
apply = Aplicar
fix = Correção
fix-gives-the-screen = Esta correção produz a tela que você pediu
not-what-you-wanted = Não é o que você queria?
draw-the-expected-picture = Desenhe a imagem, ou solte uma pronta, na aba Esperado
remove-button = Remover
it-should-show = Deveria mostrar
expected-screen = Tela esperada
correct-the-error-first = O código-fonte tem um erro. Corrija-o primeiro.
waiting-for-the-screen = Esperando a tela…
the-screen-shows-this-now = A tela já mostra isto.
made-for-another-display = Isto foi feito para outro display: { $problem }.
start-from-this-screen = Partir desta tela
differences-framed-press-again =
    As diferenças estão marcadas. É preciso acionar as entradas de novo após cada alteração.
what-differs-is-framed = As diferenças estão marcadas.
expected-picture = Imagem esperada
finding-in-the-source = { $count ->
    [1] { $name }, no código-fonte
   *[other] { $name }, em { $count } lugares do código-fonte
}
finding-on-the-pins = { $count ->
    [1] { $name }, uma vez, no instante { $time }
   *[other] { $name }, { $count } vezes, a primeira no instante { $time }
}
show-it = Mostrar
fix-lead = Correção:
it-waits-at = Fica esperando em
it-was-sent-at = O byte foi enviado em
look-at = Veja
see-also = Veja também
severity-error = erro
severity-warning = alerta
severity-hint = dica
repair-lead = Isto foi testado, e elimina este diagnóstico:
after-the-fix = Depois da correção. { $screen }
the-screen-after-the-fix = A tela depois da correção
margin-short = ✖ curto
timing-margins = Margens de temporização
limit = Limite
worst = Pior
needed = Exigido
margin-met = Atende
the-script-does-not-run = O script não executa
compiling = Compilando…
source-not-checked = O código-fonte não foi verificado
the-source-has-an-error = O código-fonte tem um erro
waiting-for-the-first-text = Esperando o primeiro texto
no-fault-in-source = Nenhuma falha encontrada no código-fonte
no-fault-on-pins-or-in-source = Nenhuma falha encontrada nos pinos nem no código-fonte
no-fault-on-pins = Nenhuma falha encontrada nos pinos
findings = Diagnósticos
height-of-the-findings = Altura dos diagnósticos
findings-are-outdated = Estes são de uma versão anterior do código-fonte.
no-answer = Não há resposta: { $problem }.
why-heading = Por quê?
why = Por quê
at-time = em { $time }
times-repeated = { $count } vezes
condition-is = { $value ->
    [true] { $condition } é verdadeiro
   *[false] { $condition } é falso
}
