"""Cases and campaigns as Prefect flows. Start at `connection.connect`: Prefect reads its settings when imported."""
