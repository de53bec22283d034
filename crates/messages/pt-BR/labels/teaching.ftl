nothing-was-graded = Nada foi avaliado: { $problem }.
grading = Avaliação
download-csv = Baixar CSV
open-as-one-design = Não é uma turma? Abrir como um só projeto
graded-so-far = Entregas avaliadas: { $done } de { $count }
grades = Notas
name = Nome
score = Nota
checks = Verificações
reasons-column = Motivo
work-column = Entrega
open-submission = Abrir { $name }
open = Abrir
solved = ✓ resolvida
about-lessons =
    Cada lição é um script com defeito na bancada livre, ou um projeto com defeito. Corrija-o, e a página vai perceber.
assignments = Atividades
about-assignments = Cada uma é um projeto para terminar na placa. As verificações ficam verdes conforme você avança.
show-a-solution = Mostrar uma solução
start-again = Recomeçar
next-lesson = Próxima lição
lesson-fixed = Corrigido! { $moral }
lesson-hint = Dica
back-to-my-own-design = Voltar ao meu projeto
back-to-my-own-script = Voltar ao meu script
lesson-heading = Lição { $number }: { $title }
check-running = em execução
check-passes = passa
check-fails = falha
points-scored = { $count ->
    [1] { $score } de { $count } ponto
   *[other] { $score } de { $count } pontos
}
assignment = Atividade
continue-my-saved-work = Continuar meu trabalho salvo
line-of-the-test = Linha { $line } do teste: { $reason }.
go-to-the-failure = Ir para a falha
play-it = Reproduzir
every-check-passes = Todas as verificações passam: { $points }.
about-title-step = O que o aluno vê
about-name-step = add representa a primeira destas portas que existir no projeto
about-check-step = Começa na energização, com os passos anteriores ao primeiro check; vale 2 pontos
about-wait-step = O tempo, uma entrada e o sensor ultrassônico
about-press-step = Pressionado por 100 ms, salvo outra indicação, e depois solto por 100 ms
about-keys-step = Cada tecla é um toque
about-expect-text = A tela, ou essa linha, contém o texto
about-expect-number = A linha contém esse número
about-expect-screen = A tela inteira
about-expect-digits = Os dígitos; qualquer saída ou sinal
about-within = Um expect passa assim que se cumpre; caso contrário, falha depois de 2 s
about-expect-no-errors = Executa por mais 200 ms, sem erro nos pinos do display
this-passes-the-check = Esta correção passa na verificação
the-test-did-not-run = O teste não foi executado: { $problem }.
about-tests =
    Um teste pressiona os botões por você, e é executado de novo após cada alteração. Use a placa e depois grave o que
    você fez.
running-the-test = Executando o teste…
grade-a-zip = Avaliar um zip de entregas…
recording-a-check = Gravando… O que você fez está sendo reproduzido, para conferir.
record-a-check = Gravar o que fiz como verificação
how-to-set-an-assignment =
    Para criar uma atividade, abra a sua solução e escreva ou grave as verificações dela. Acrescente uma linha title e
    uma linha task, retire do código-fonte o que os alunos devem escrever e clique em "Compartilhar". Esse link é a
    atividade. Para avaliar, solte sobre ela um zip com as pastas, os zips ou os arquivos dos alunos.
or-start-from-these = Ou comece por uma destas:
for-teachers = Para professores
steps = Passos
test-step = Passo
mistake-in-test-at-line = O teste tem um erro na linha { $line }: { $problem }.
mistake-in-test = O teste tem um erro: { $problem }.
not-recorded-not-running = Nada foi gravado: o código-fonte, como está agora, não está em execução.
not-recorded-test-edited = Nada foi gravado: o teste foi alterado nesse meio-tempo.
nothing-was-recorded = Nada foi gravado: { $problem }.
