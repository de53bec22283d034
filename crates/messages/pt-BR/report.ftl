report-chip-at = { $chip } no instante { $time }
report-no-display = Sem display, no instante { $time }
report-pins = Pinos: { $pins }
report-note = Observação: { $notice }
report-no-findings = Nenhum diagnóstico.
report-fix = Correção: { $fix }
report-repair = Correção testada, que elimina este diagnóstico: { $edits }.
report-after-the-fix = depois da correção
report-in-the-source = { $count ->
    [1] no código-fonte
   *[other] em { $count } lugares do código-fonte
}
report-on-the-pins = { $count ->
    [1] uma vez, no instante { $time }
   *[other] { $count } vezes, a primeira no instante { $time }
}
report-see-also = veja também { $others }
report-perhaps = talvez { $others }
report-none = nenhum
report-clock-rate = { $name } a { $rate }, conforme { $origin }
report-active-high = { $name }, ativo em nível alto
report-active-low = { $name }, ativo em nível baixo
report-top = Módulo principal: { $top }
report-clock = Clock: { $clock }
report-reset = Reset: { $reset }
report-inputs = Entradas: { $inputs }
report-name = Nome
report-score = Nota
report-checks = Verificações
report-where-links-are = Um link que abre cada entrega com o teste é fornecido em --csv FILE e em --json.
report-fix-gives-the-screen = Esta correção produz a tela que você pediu:
report-fix-passes = Esta correção passa na verificação:
report-other-fix = Esta também:
report-guessed-places = Como suposição, veja { $places }.
report-test-score = { $count ->
    [1] Teste: { $score } de { $count } ponto
   *[other] Teste: { $score } de { $count } pontos
}
report-failed-check = { $name }, na linha { $line }: { $reason }
report-why = Por quê:
report-assignment-at = { $equation } no instante { $time }
report-times = { $assignment }, { $count } vezes
report-condition-is = { $value ->
    [true] `{ $condition }` é verdadeiro
   *[false] `{ $condition }` é falso
}
report-as = pois
report-with = com
report-parts = Periféricos
report-digits = Dígitos
report-outputs = Saídas
