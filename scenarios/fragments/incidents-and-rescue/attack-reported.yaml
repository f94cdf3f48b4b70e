fragment: attack-reported
args: [plan_row, services_row]
steps:
  - action: {en: The centre and the station raise the alarm, zh: 中心、车站分别上报}
    expect:
      - id: plan
        row: $plan_row
        discipline: operations
        text:
          en: The duty manager informs the company's emergency command; the dispatcher tells the stations and invokes the plan
          zh: 值班主任上报公司应急指挥部门；行调通报车站并启用预案
      - id: services
        row: $services_row
        discipline: operations
        text: {en: "The station plays its calls to police, fire service and ambulance", zh: 车站模拟拨打 110、119、120}
