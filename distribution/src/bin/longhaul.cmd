@echo off
rem Runs longhaul from its archive. See docs/guide/install.md.
setlocal DisableDelayedExpansion
for %%r in ("%~dp0..") do set "root=%%~fr"

set "java="
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined java for %%j in (java.exe) do set "java=%%~$PATH:j"
if exist "%java%" goto found
>&2 echo longhaul: java not found in JAVA_HOME or else on the PATH: install a JRE, version 17 or later
exit /b 3

:found
set "jars=%root%\lib\*;%root%\lib\optional\*;%root%\ext\*"
if defined GUROBI_HOME set "jars=%jars%;%GUROBI_HOME%\lib\gurobi.jar"
if defined SPARK_HOME set "jars=%jars%;%SPARK_HOME%\jars\*"

rem The user's own collector or heap size replaces ours.
set "collector=-XX:+UseParallelGC"
set "heap=-XX:MaxRAMPercentage=50"
set all=. %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %JAVA_OPTS% %LONGHAUL_OPTS% .
set "all=%all:"=%"
if not "%all:GC =%"=="%all%" set "collector="
if not "%all:MaxRAMPercentage=%"=="%all%" set "heap="

"%java%" "@%root%\lib\jvm.options" %collector% %heap% %JAVA_OPTS% %LONGHAUL_OPTS% -cp "%jars%" org.longhaul.cli.internal.Main %*
exit /b %ERRORLEVEL%
