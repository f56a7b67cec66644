; UNTRIED: a recipe for Inno Setup 6. On Windows, with a JDK on the PATH, unpack the Windows archive and run
;   jlink --output TREE\runtime --strip-debug --no-header-files --no-man-pages --add-modules MODULES
;   iscc /DTree=TREE /DVersion=VERSION orthoscope.iss
; MODULES is the lines of installer\runtime-modules.txt, joined by commas.

[Setup]
AppId=org.orthoscope
AppName=Orthoscope
AppVersion={#Version}
DefaultDirName={autopf}\Orthoscope
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
DisableProgramGroupPage=yes
OutputDir=..\target
OutputBaseFilename=orthoscope-{#Version}-setup

[InstallDelete]
Type: filesandordirs; Name: "{app}\orthoscope"
Type: filesandordirs; Name: "{app}\platform"

[Files]
Source: "{#Tree}\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\Orthoscope"; Filename: "{app}\bin\orthoscope64.exe"; Parameters: "--jdkhome ""{app}\runtime"""
