cell-position = Fila { $row }, columna { $column }
how-to-type-cells =
    Escribe encima de las celdas. Con la tecla Supr (Delete), la celda acepta cualquier carácter.
fix-in-progress = Búsqueda
trying-small-edits = Probando cambios pequeños…
cancel = Cancelar
find-the-fix = Buscar la corrección
the-search-stopped = La búsqueda se detuvo: { $problem }.
so-does-this = Este cambio también
other-fixes = Otros cambios que la producen
guessed-places = Es una suposición, pero revisa
apply = Aplicar
fix = Corrección
fix-gives-the-screen = Esto produce la pantalla que pediste
not-what-you-wanted = ¿No es lo que querías?
draw-the-expected-picture = Dibuja la imagen, o arrastra una, en la pestaña Esperado
remove-button = Quitar
it-should-show = Debería mostrar
expected-screen = Pantalla esperada
correct-the-error-first = El código fuente tiene un error. Corrígelo primero.
waiting-for-the-screen = Esperando la pantalla…
the-screen-shows-this-now = La pantalla ya muestra esto.
made-for-another-display = Esto se hizo para otro display: { $problem }.
start-from-this-screen = Partir de esta pantalla
differences-framed-press-again =
    Las diferencias están enmarcadas. Hay que volver a pulsar las entradas después de cada cambio.
what-differs-is-framed = Las diferencias están enmarcadas.
expected-picture = Imagen esperada
finding-in-the-source = { $count ->
    [one] { $name }, en el código fuente
   *[other] { $name }, en { $count } lugares del código fuente
}
finding-on-the-pins = { $count ->
    [one] { $name }, una vez, en el instante { $time }
   *[other] { $name }, { $count } veces, la primera en el instante { $time }
}
show-it = Mostrarlo
fix-lead = Corrección:
it-waits-at = Espera en
it-was-sent-at = Se envió en
look-at = Revisa
see-also = Mira también
severity-error = error
severity-warning = advertencia
severity-hint = aviso
repair-lead = Esto se probó, y elimina este diagnóstico:
after-the-fix = Tras la corrección. { $screen }
the-screen-after-the-fix = La pantalla tras la corrección
margin-short = ✖ corto
timing-margins = Márgenes de temporización
limit = Límite
worst = Peor
needed = Exigido
margin-met = Cumple
the-script-does-not-run = El script no se ejecuta
compiling = Compilando…
source-not-checked = El código fuente no se ha revisado
the-source-has-an-error = El código fuente tiene un error
waiting-for-the-first-text = Esperando el primer texto
no-fault-in-source = No se encontraron fallos en el código fuente
no-fault-on-pins-or-in-source = No se encontraron fallos en los pines ni en el código fuente
no-fault-on-pins = No se encontraron fallos en los pines
findings = Diagnósticos
height-of-the-findings = Altura de los diagnósticos
findings-are-outdated = Estos son de una versión anterior del código fuente.
no-answer = No hay respuesta: { $problem }.
why-heading = ¿Por qué?
why = Por qué
at-time = en el instante { $time }
times-repeated = { $count } veces
condition-is = { $value ->
    [true] { $condition } es verdadero
   *[false] { $condition } es falso
}
