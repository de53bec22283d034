report-chip-at = { $chip } en el instante { $time }
report-no-display = Sin display, en el instante { $time }
report-pins = Pines: { $pins }
report-note = Nota: { $notice }
report-no-findings = No hay diagnósticos.
report-fix = Corrección: { $fix }
report-repair = Corrección que se probó y elimina este diagnóstico: { $edits }.
report-after-the-fix = tras la corrección
report-in-the-source = { $count ->
    [one] en el código fuente
   *[other] en { $count } lugares del código fuente
}
report-on-the-pins = { $count ->
    [one] una vez, en el instante { $time }
   *[other] { $count } veces, la primera en el instante { $time }
}
report-see-also = mira también { $others }
report-perhaps = quizá { $others }
report-none = ninguno
report-clock-rate = { $name } a { $rate }, según { $origin }
report-active-high = { $name }, activo en alto
report-active-low = { $name }, activo en bajo
report-top = Módulo principal: { $top }
report-clock = Reloj: { $clock }
report-reset = Reset: { $reset }
report-inputs = Entradas: { $inputs }
report-name = Nombre
report-score = Puntos
report-checks = Comprobaciones
report-where-links-are = En --csv FILE y en --json hay un enlace que abre cada entrega con la prueba.
report-fix-gives-the-screen = Esta corrección produce la pantalla que pediste:
report-fix-passes = Esta corrección supera la comprobación:
report-other-fix = Esta también:
report-guessed-places = Es una suposición, pero revisa { $places }.
report-test-score = { $count ->
    [one] Prueba: { $score } de { $count } punto
   *[other] Prueba: { $score } de { $count } puntos
}
report-failed-check = { $name }, en la línea { $line }: { $reason }
report-why = Por qué:
report-assignment-at = { $equation } en el instante { $time }
report-times = { $assignment }, { $count } veces
report-condition-is = { $value ->
    [true] `{ $condition }` es verdadero
   *[false] `{ $condition }` es falso
}
report-as = porque
report-with = con
report-parts = Periféricos
report-digits = Dígitos
report-outputs = Salidas
