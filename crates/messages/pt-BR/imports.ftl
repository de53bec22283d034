size-from-first-bytes = Os dois primeiros bytes são interpretados como a largura e a altura.
spare-row = Há uma linha a mais do que o tamanho exige, e ela é ignorada.
spare-words = As últimas oito palavras são interpretadas como preenchimento, depois de uma tela de 504.
entries-as-dots = Cada item é interpretado como um ponto, linha por linha, de uma imagem de { $width }x{ $height }.
lists-as-columns = Cada lista interna é interpretada como uma coluna de pontos.
picture-too-large = a imagem passa do limite de { $limit } pontos por lado
damaged-bmp = este BMP está danificado, ou é de um tipo não suportado
dark-pixels = Os pixels mais escuros que o cinza médio são interpretados como pontos.
zeros-as-padding = Os zeros depois do texto são interpretados como preenchimento, e não como o glifo 0.
text-fills-the-rows =
    Há { $count } caracteres e nenhum comando, por isso considera-se que eles preenchem as linhas da tela, uma após a
    outra.
no-usual-size = { $count ->
    [1] 1 byte não forma uma imagem de tamanho usual; informe o tamanho
   *[other] { $count } bytes não formam uma imagem de tamanho usual; informe o tamanho
}
size-in-call-does-not-fit = O tamanho indicado na chamada não confere: { $problem }.
size-guessed = Supôs-se que o tamanho é { $width }x{ $height }.
packing-guessed = Supôs-se que o empacotamento é { $packing }.
no-such-table = essa tabela não existe
table-ignored = A tabela { $name } foi deixada de fora: { $problem }.
text-in-glyphs = há texto, e não linhas de pontos
wide-glyph-rows = Algumas linhas têm mais de cinco pontos; só os cinco da direita são mantidos.
short-glyph = As linhas que faltam na parte de baixo de um glifo são consideradas em branco.
message-too-long = há mais itens do que o limite de { $limit } para uma mensagem
commands-guessed = { $count ->
    [1] A tabela não tem bit RS; por isso, supôs-se que 1 dos seus itens é um comando.
   *[other] A tabela não tem bit RS; por isso, supôs-se que { $count } dos seus itens são comandos.
}
pairs-of-rs-and-byte = Cada par é interpretado como RS e um byte.
text-terminator = O 0 depois do texto é interpretado como o fim dele, e não como o glifo 0.
not-in-rom = a ROM não tem { $character }
in-table = em { $table }, { $problem }
directive-not-followed = a diretiva { $directive } não é processada
mpasm-radix = Os números sem base são interpretados como hexadecimais, como faz o MPASM sem `radix dec`.
undefined-condition =
    Um #ifdef ou `ifdef testa um nome que este arquivo não define, por isso o nome é considerado não definido.
entry-changed-later = Mais adiante o programa altera um item, que é lido com o valor que recebeu no início.
entry-empty-or-long = um item está vazio ou é longo demais para ser uma constante
entry-not-constant = { $text } não é uma constante
two-values-in-arm = { $name } recebe dois valores no mesmo ramo
entries-in-state-order = Os itens ficam na ordem dos estados, sejam quais forem as transições entre eles.
descending-array = Os índices do array são decrescentes; os itens são lidos na ordem em que estão escritos.
byte-pairs = Cada par de bytes é interpretado como uma palavra.
not-intel-hex = isto não é um registro Intel HEX
intel-hex-checksum = o comprimento ou o checksum deste registro está errado
intel-hex-cut-short = o arquivo acaba antes do registro de fim
too-many-words = mais do que o limite de { $limit } palavras e símbolos
lists-too-deep = as listas estão aninhadas em mais de { $limit } níveis
entries-beside-lists = Os nomes e números que ficam ao lado de uma lista interna são ignorados.
not-a-number-in-base = { $text } não é um número na base { $radix }
wide-words = Cada palavra larga é interpretada como vários bytes, começando pelo da esquerda.
address-too-high = o endereço é alto demais
taken-as-hex = Os números são interpretados como hexadecimais, como faz $readmemh; com vírgulas, seriam decimais.
coe-radix = a base { $radix } não é 2, 8, 10 nem 16
mif-radix = a base { $radix } não é BIN, OCT, DEC, UNS nem HEX
mif-entry = esperava-se `address : value;`
mif-cut-short = o arquivo acaba antes de END
file-too-large = o arquivo é maior que o limite de { $limit } MiB
binary-file = este é um arquivo binário, e não código-fonte nem um arquivo de memória
never-closed = este { $bracket } nunca é fechado
strings-as-rows = Cada string é interpretada como uma linha de pontos.
missing-addresses = Os endereços sem item são considerados iguais a 0.
too-many-entries = mais do que o limite de { $limit } itens
too-many-tables = mais do que o limite de { $limit } tabelas
on-line = linha { $line }: { $problem }
no-tables = nenhuma tabela de constantes foi encontrada (arquivo lido como { $language })
no-tables-because = nenhuma tabela de constantes foi encontrada (arquivo lido como { $language }); { $problem }
entry-too-large = { $kind ->
    [glyphs] o item { $entry } vale { $value }, grande demais para uma linha de um glifo
    [bitmap] o item { $entry } vale { $value }, grande demais para oito pontos
   *[message] o item { $entry } vale { $value }, grande demais para um comando ou um caractere
}
size-misfit = { $packing ->
    [banks]
        o número de bytes é { $length }, mas { $width }x{ $height } ocupa { $in_banks } (bancos: { $banks }; colunas por
        banco: { $width })
    [rows]
        o número de bytes é { $length }, mas { $width }x{ $height } ocupa { $in_rows } (linhas: { $height }; bytes
        inteiros por linha: { $row_length })
   *[either]
        o número de bytes é { $length }, mas { $width }x{ $height } ocupa { $in_rows } (linhas: { $height }; bytes
        inteiros por linha: { $row_length }) ou { $in_banks } (bancos: { $banks }; colunas por banco: { $width })
}
