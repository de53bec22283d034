nothing-was-graded = No se calificó nada: { $problem }.
grading = Calificación
download-csv = Descargar CSV
open-as-one-design = ¿No son entregas de un curso? Abrir como un solo diseño
graded-so-far = Calificadas: { $done } de { $count }
grades = Calificaciones
name = Nombre
score = Puntos
checks = Comprobaciones
reasons-column = Motivo
work-column = Trabajo
open-submission = Abrir { $name }
open = Abrir
solved = ✓ resuelta
about-lessons =
    Cada lección es un script con un fallo en el banco libre, o un diseño con un fallo. Corrígelo, y la página se dará
    cuenta.
assignments = Prácticas
about-assignments =
    Cada una es un diseño que hay que terminar en la placa. Sus comprobaciones se ponen en verde a medida que avanzas.
show-a-solution = Mostrar una solución
start-again = Volver a empezar
next-lesson = Lección siguiente
lesson-fixed = ¡Corregido! { $moral }
lesson-hint = Pista
back-to-my-own-design = Volver a mi diseño
back-to-my-own-script = Volver a mi script
lesson-heading = Lección { $number }: { $title }
check-running = en curso
check-passes = superada
check-fails = falla
points-scored = { $count ->
    [one] { $score } de { $count } punto
   *[other] { $score } de { $count } puntos
}
assignment = Práctica
continue-my-saved-work = Continuar mi trabajo guardado
line-of-the-test = Línea { $line } de la prueba: { $reason }.
go-to-the-failure = Ir al fallo
play-it = Reproducirla
every-check-passes = Se superan todas las comprobaciones: { $points }.
about-title-step = Lo que ve el estudiante
about-name-step = add representa el primero de estos puertos que tenga el diseño
about-check-step = Empieza desde el encendido, con los pasos anteriores a la primera comprobación; vale 2 puntos
about-wait-step = El tiempo, una entrada y el sensor ultrasónico
about-press-step = Se pulsa durante 100 ms, salvo que se indique otra cosa, y luego se suelta durante 100 ms
about-keys-step = Cada tecla es una pulsación
about-expect-text = La pantalla, o esa fila, contiene el texto
about-expect-number = La fila contiene ese número
about-expect-screen = La pantalla completa
about-expect-digits = Los dígitos; cualquier salida o señal
about-within = Un expect se supera en cuanto se cumple; si no, falla al cabo de 2 s
about-expect-no-errors = Simula 200 ms más, sin errores en los pines del display
this-passes-the-check = Esto supera la comprobación
the-test-did-not-run = La prueba no se ejecutó: { $problem }.
about-tests =
    Una prueba acciona los pulsadores por ti, y se vuelve a ejecutar después de cada cambio. Usa la placa y luego graba
    lo que hiciste.
running-the-test = Ejecutando la prueba…
grade-a-zip = Calificar un zip de entregas…
recording-a-check = Grabando… Lo que hiciste se está reproduciendo de nuevo, para comprobarlo.
record-a-check = Grabar lo que hice como comprobación
how-to-set-an-assignment =
    Para preparar una práctica, abre tu solución y escribe o graba sus comprobaciones. Añade una línea title y una línea
    task, quita del código fuente lo que deban escribir los estudiantes y haz clic en Compartir. Ese enlace es la
    práctica. Para calificar, arrastra sobre ella un zip con sus carpetas, zips o archivos.
or-start-from-these = O empieza con una de estas:
for-teachers = Para docentes
steps = Pasos
test-step = Paso
mistake-in-test-at-line = La prueba tiene un error en la línea { $line }: { $problem }.
mistake-in-test = La prueba tiene un error: { $problem }.
not-recorded-not-running = No se grabó nada: el código fuente, tal como está, no se está simulando.
not-recorded-test-edited = No se grabó nada: la prueba se modificó mientras tanto.
nothing-was-recorded = No se grabó nada: { $problem }.
