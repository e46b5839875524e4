format: longhaul-rules/1
name: daily-driving-510
extends: eu-basic
limits: {dailyDriving: 510}
