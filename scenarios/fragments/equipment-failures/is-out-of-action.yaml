# The failure under test is really there. `site` is centre, station or depot.
fragment: is-out-of-action
args: [id, equipment]
defaults: {site: centre, units: all, discipline: signalling}
expect:
  - id: $id
    discipline: $discipline
    text: {en: The equipment is out of action, zh: 该设备确已停用}
    point: "systems.${site}_stopped"
    args: {equipment: $equipment, units: $units}
    is: true
    within: $equipment_alarm_time
