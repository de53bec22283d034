short-power-on = A primeira escrita veio { $measured } depois da energização.
short-power-on-fix = Antes da primeira escrita, espere pelo menos { $required }.
short-e-cycle = Dois pulsos de E começaram com um intervalo de { $measured }.
short-e-cycle-fix = De uma subida de E até a seguinte, deixe passar pelo menos { $required }.
short-e-high = O pino E ficou em nível alto por { $measured }.
short-e-high-fix = Mantenha E em nível alto por pelo menos { $required }.
short-rs-setup = RS ou R/W mudou { $measured } antes da subida de E.
short-rs-setup-fix = Defina RS e R/W primeiro, e leve E ao nível alto pelo menos { $required } depois.
short-rs-hold = RS ou R/W mudou { $measured } depois da descida de E.
short-rs-hold-fix = Depois da descida de E, mantenha RS e R/W estáveis por pelo menos { $required }.
short-data-setup = Os dados mudaram { $measured } antes da descida de E.
short-data-setup-fix = Defina os dados primeiro, e leve E ao nível baixo pelo menos { $required } depois.
short-data-hold = Os dados mudaram { $measured } depois da descida de E.
short-data-hold-fix = Depois da descida de E, mantenha os dados estáveis por pelo menos { $required }.
short-sclk-cycle = Um período de SCLK durou { $measured }.
short-sclk-cycle-fix = Deixe SCLK mais lento, com um período de pelo menos { $required }.
short-sclk-high = SCLK ficou em nível alto por { $measured }.
short-sclk-high-fix = Mantenha SCLK em nível alto por pelo menos { $required }.
short-sclk-low = SCLK ficou em nível baixo por { $measured }.
short-sclk-low-fix = Mantenha SCLK em nível baixo por pelo menos { $required }.
short-din-setup = DIN mudou { $measured } antes da subida de SCLK.
short-din-setup-fix = Mude DIN na descida de SCLK, e leve SCLK ao nível alto pelo menos { $required } depois.
short-din-hold = DIN mudou { $measured } depois da subida de SCLK.
short-din-hold-fix = Depois da subida de SCLK, mantenha DIN estável por pelo menos { $required }.
short-dc-setup = D/C mudou { $measured } antes do oitavo pulso de clock.
short-dc-setup-fix = Defina D/C pelo menos { $required } antes desse pulso de clock.
short-dc-hold = D/C mudou { $measured } depois do oitavo pulso de clock.
short-dc-hold-fix = Depois desse pulso de clock, mantenha D/C estável por pelo menos { $required }.
short-sce-setup = SCLK subiu { $measured } depois da mudança de SCE.
short-sce-setup-fix = Entre SCE e o próximo pulso de clock, espere pelo menos { $required }.
short-sce-hold = SCE subiu { $measured } depois do último pulso de clock.
short-sce-hold-fix = Depois do último pulso de clock, mantenha SCE em nível baixo por pelo menos { $required }.
short-sce-high = SCE ficou em nível alto por { $measured }.
short-sce-high-fix = Entre os bytes, deixe SCE em nível baixo, ou mantenha-o em nível alto por pelo menos { $required }.
short-sce-start = SCE desceu { $measured } depois de uma subida de SCLK.
short-sce-start-fix = Entre esse pulso de clock e SCE, espere pelo menos { $required }.
short-reset-low = RES ficou em nível baixo por { $measured }.
short-reset-low-fix = Mantenha RES em nível baixo por pelo menos { $required }.
short-other = O tempo foi de { $measured }.
short-other-fix = Deixe passar pelo menos { $required }.
rs-changed-with-e = RS ou R/W mudou bem na subida de E, ou enquanto E estava em nível alto.
datasheet-requires = O datasheet exige { $required } ({ $symbol }).
pulse-missed = O pulso durou menos da metade disso, e por isso o display não o detectou.
often-works = Uma temporização assim muitas vezes funciona, mas não em todos os displays.
can-garble = Só isso já pode corromper a tela.
other-cause-likelier = A causa mais provável da tela errada está em outro diagnóstico.
in-cycles = { $needed ->
    [1] A { $clock }, isso leva 1 ciclo, e o projeto usa { $given }.
   *[other] A { $clock }, isso leva { $needed } ciclos, e o projeto usa { $given }.
}

busy-after-power-on =
    O reset de energização deixa o display ocupado por { $required }, mas a primeira escrita veio depois de
    { $measured }.
busy-after-data =
    Um byte de dados deixa o display ocupado por { $required }, mas a escrita seguinte veio depois de { $measured }.
busy-after-instruction =
    A instrução { $instruction } deixa o display ocupado por { $required }, mas a escrita seguinte veio depois de
    { $measured }.
write-lost = Um display ocupado ignora as escritas, por isso ela se perdeu.
only-instructions-lost = Só se perderam instruções, e a tela está como estaria se elas tivessem sido executadas.
works-on-fast-modules =
    Um módulo com oscilador rápido ficaria pronto a tempo, então isso funciona em alguns módulos e em outros não.
wait-cycles-after-power-on = { $needed ->
    [1] O reset de energização precisa de { $required }: espere 1 ciclo a { $clock }, e não { $given }.
   *[other] O reset de energização precisa de { $required }: espere { $needed } ciclos a { $clock }, e não { $given }.
}
wait-after-power-on = O reset de energização precisa de { $required }: espere esse tempo, ou consulte a flag de ocupado.
wait-cycles-after-data = { $needed ->
    [1] Um byte de dados precisa de { $required }: espere 1 ciclo a { $clock }, e não { $given }.
   *[other] Um byte de dados precisa de { $required }: espere { $needed } ciclos a { $clock }, e não { $given }.
}
wait-after-data = Um byte de dados precisa de { $required }: espere esse tempo, ou consulte a flag de ocupado.
wait-cycles-after-instruction = { $needed ->
    [1] A instrução { $instruction } precisa de { $required }: espere 1 ciclo a { $clock }, e não { $given }.
   *[other]
        A instrução { $instruction } precisa de { $required }: espere { $needed } ciclos a { $clock }, e não { $given }.
}
wait-after-instruction =
    A instrução { $instruction } precisa de { $required }: espere esse tempo, ou consulte a flag de ocupado.
slow-modules = Os displays mais lentos precisam de 50% mais tempo que um display típico.
