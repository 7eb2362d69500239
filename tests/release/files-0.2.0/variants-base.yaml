duty: {table: cycle.csv}
choose: {series: ZETA, ratio: 100}
