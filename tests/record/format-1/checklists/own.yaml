checklist: own
title: Our list
document_kinds: {certificate: Safety certificate}
items:
  - {id: 1, title: Bypass, scenarios: [bypass], scope: [{every: train}]}
  - {id: 2, title: Walk, scenarios: [walk]}
  - {id: 3, title: Safety case, documents: [certificate]}
