cell-written = A célula da linha { $row }, coluna { $column }, contém { $code }, que foi enviado no instante { $time }.
cell-cleared =
    A célula da linha { $row }, coluna { $column }, foi apagada no instante { $time } e não foi escrita desde então.
cell-never-written = A célula da linha { $row }, coluna { $column }, nunca foi escrita.
cell-shows-glyph =
    A célula da linha { $row }, coluna { $column }, mostra o caractere personalizado { $glyph }, que foi colocado ali no
    instante { $time }.
glyph-row-sent = Uma das linhas de pontos dele é { $code }, que foi enviada no instante { $time }.
byte-sent = { $code } foi enviado no instante { $time }.
signal-is = `{ $name }` vale { $value }.
nothing-stops-line = Nenhuma condição impede agora a execução da linha { $line } do código.
line-is-stopped = { $value ->
    [0] A linha { $line } do código não é executada, porque a condição `{ $condition }`, na linha { $test }, é falsa.
   *[other]
        A linha { $line } do código não é executada, porque a condição `{ $condition }`, na linha { $test }, é
        verdadeira.
}
line-is-left-out = { $value ->
    [0]
        A linha { $line } do código nunca pode ser executada, porque a condição `{ $condition }`, na linha { $test }, é
        sempre falsa.
   *[other]
        A linha { $line } do código nunca pode ser executada, porque a condição `{ $condition }`, na linha { $test }, é
        sempre verdadeira.
}

from-literal = O valor está escrito aqui.
from-constant = O valor está escrito aqui, em `{ $name }`.
from-data-file = O valor é uma palavra deste arquivo de dados.
from-input = O valor vem da entrada `{ $name }`.
from-counter = `{ $name }` é calculado aqui a partir do seu próprio valor anterior, repetidas vezes.
never-assigned = Nada atribuiu valor a esta parte de `{ $name }`, por isso ela vale 0.
way-lost = Não foi possível rastrear o valor além daqui.
way-too-long = Rastrear o valor além daqui demoraria demais.

why-needs-source = só o seu próprio Verilog ou VHDL tem linhas de código-fonte para rastrear
no-such-cell = a tela tem linhas de 1 a { $rows } e colunas de 1 a { $columns }
signal-not-run = `{ $name }` não é simulado, pois o display não depende dele
no-assignment-on-line = a linha { $line } do código não tem atribuição
too-many-input-changes = as entradas mudaram mais de 1024 vezes, o que é demais para executar o projeto de novo
replay-too-long = executar o projeto de novo até esse instante demoraria demais
