id: VI-A.2
family: cbtc
title: {en: "Vehicle interface: currents and the loop", zh: 车辆接口：电流与电流环}
source: {standard: CAMET-04011.3, table: "A.1, A.2"}
duration: 40 min
subjects: [train, cab]
note:
  en: The door and emergency brake outputs may carry more where the safety case allows it; waive that check with the reference. Waive the loop if the demand goes by bus.
  zh: 经安全论证，车门与紧急制动输出可承载更大电流，此时注明依据后按不适用处理。级位经总线传输的，电流环各项不适用。
steps:
  - action: {en: Measure every on/off wire at 110 V while it is at 1, zh: 在 110 V 下逐一测量各开关量为 1 时的电流}
    expect:
      - {id: outputs, discipline: signalling, at_most: $vi_output_current, text: {en: "Largest output current, doors and emergency brake aside", zh: 车门、紧急制动以外各输出的最大电流}}
      - {id: heavy-outputs, discipline: signalling, at_most: $vi_output_current, text: {en: Largest current of the door and emergency brake outputs, zh: 车门与紧急制动输出的最大电流}}
      - {id: inputs, discipline: signalling, below: $vi_input_current, text: {en: Largest input current, zh: 各输入的最大电流}}
  - action: {en: Measure the vehicle's end of the current loop, zh: 测量电流环的车辆端}
    expect:
      - {id: resistor, discipline: vehicle, between: $vi_sense_resistor, text: {en: Sense resistor, zh: 取样电阻}}
      - {id: resolution, discipline: vehicle, at_most: $vi_loop_resolution, text: {en: "Smallest step that is resolved, of the range", zh: 可分辨的最小步长占量程的比例}}
