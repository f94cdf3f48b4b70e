fragment: doors-released
expect:
  - id: permit
    text: {en: The DMI releases the doors on the platform side, zh: DMI 给出站台侧门允许}
    point: signalling.dmi_door_permit
    is: $platform_side
    after: berthed
    within: $response_time
