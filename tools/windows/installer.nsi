; For one user, with no administrator. Projects and the library are elsewhere, and nothing here touches them.
; VERSION, FOLDER, REMOVAL, OUTPUT and PYTHON come from the build.

Target amd64-unicode
SetCompressor /SOLID lzma
RequestExecutionLevel user
ManifestDPIAware true
Name "gearpick ${VERSION}"
OutFile "${OUTPUT}"
BrandingText " "

!define LISTED "Software\Microsoft\Windows\CurrentVersion\Uninstall\gearpick"
!define CLASSES "Software\Classes"
!define START "$INSTDIR\Start gearpick.exe"
!define UNINSTALL "$INSTDIR\Uninstall gearpick.exe"
!define ICON "$INSTDIR\runtime\gearpick.ico"

InstallDir "$LOCALAPPDATA\Programs\gearpick"
InstallDirRegKey HKCU "${LISTED}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName gearpick
VIAddVersionKey FileDescription "gearpick setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "MIT licence"

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh

!define MUI_ICON "${FOLDER}/runtime/gearpick.ico"
!define MUI_UNICON "${FOLDER}/runtime/gearpick.ico"
!define MUI_WELCOMEPAGE_TEXT "gearpick chooses gearboxes, and the drive around them.$\r$\n$\r$\nIt is installed for you alone, with no administrator and no network. An earlier version is closed and replaced. Your projects and your library stay as they are."
!define MUI_FINISHPAGE_TEXT "gearpick is in the Start menu. It opens as a page in your browser."
!define MUI_FINISHPAGE_RUN "${START}"
!define MUI_FINISHPAGE_RUN_TEXT "Start gearpick"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes the program. Your projects and your library stay."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Fail words
  MessageBox MB_OK|MB_ICONSTOP "${words}" /SD IDOK
  SetErrorLevel 2
  Abort
!macroend

; A command that is still at work holds Python's library open. Nothing is removed until it has ended.
!macro StopGearpick
  nsExec::Exec '"$INSTDIR\gearpick.exe" serve --quit'
  Pop $0
  StrCpy $1 0
  ${DoWhile} ${FileExists} "$INSTDIR\runtime\python${PYTHON}.dll"
    ClearErrors
    FileOpen $0 "$INSTDIR\runtime\python${PYTHON}.dll" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    IntOp $1 $1 + 1
    ${If} $1 > 20
      !insertmacro Fail "gearpick is still running. Close it, and try again. Nothing has been changed."
    ${EndIf}
    Sleep 500
  ${Loop}
!macroend

!macro SearchPath act
  nsExec::Exec '"$INSTDIR\runtime\python.exe" "$INSTDIR\runtime\search_path.py" ${act} "$INSTDIR"'
  Pop $0
!macroend

!macro TellWindows
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
    !insertmacro Fail "gearpick needs Windows 10 or later."
  ${EndIf}
FunctionEnd

Section
  ${If} ${FileExists} "${UNINSTALL}"
    !insertmacro StopGearpick
    RMDir /r "$INSTDIR\runtime"
  ${ElseIf} ${FileExists} "$INSTDIR\runtime\*.*"
    !insertmacro Fail "$INSTDIR has a folder called runtime, which this installer did not make. Install elsewhere."
  ${EndIf}
  SetOutPath "$INSTDIR"
  WriteUninstaller "${UNINSTALL}" ; first, so that an installation that broke off is known as this one's
  File /r "${FOLDER}/*"

  CreateShortcut "$SMPROGRAMS\gearpick.lnk" "${START}" "" "${ICON}" 0 SW_SHOWNORMAL "" "Choose gearboxes and drives"

  WriteRegStr HKCU "${CLASSES}\gearpick.project" "" "gearpick project"
  WriteRegStr HKCU "${CLASSES}\gearpick.project\DefaultIcon" "" "${ICON}"
  WriteRegStr HKCU "${CLASSES}\gearpick.project\shell\open" FriendlyAppName gearpick
  WriteRegStr HKCU "${CLASSES}\gearpick.project\shell\open\command" "" '"${START}" "%1"'
  WriteRegStr HKCU "${CLASSES}\.gearpick" "" gearpick.project
  WriteRegStr HKCU "${CLASSES}\.yaml\OpenWithProgids" gearpick.project ""

  WriteRegStr HKCU "${LISTED}" DisplayName gearpick
  WriteRegStr HKCU "${LISTED}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${LISTED}" DisplayIcon "${ICON}"
  WriteRegStr HKCU "${LISTED}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${LISTED}" UninstallString '"${UNINSTALL}"'
  WriteRegStr HKCU "${LISTED}" QuietUninstallString '"${UNINSTALL}" /S'
  WriteRegDWORD HKCU "${LISTED}" NoModify 1
  WriteRegDWORD HKCU "${LISTED}" NoRepair 1

  !insertmacro SearchPath add
  !insertmacro TellWindows
  ${If} $0 != 0
    !insertmacro Fail "gearpick is installed, but Windows did not let its Python run. Ask whoever looks after this computer to allow $INSTDIR."
  ${EndIf}
SectionEnd

Section Uninstall
  !insertmacro StopGearpick
  !insertmacro SearchPath remove
  RMDir /r "$INSTDIR\runtime"
  !include "${REMOVAL}"
  Delete "${UNINSTALL}"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\gearpick.lnk"
  DeleteRegKey HKCU "${CLASSES}\gearpick.project"
  DeleteRegKey HKCU "${CLASSES}\.gearpick"
  DeleteRegValue HKCU "${CLASSES}\.yaml\OpenWithProgids" gearpick.project
  DeleteRegKey HKCU "${LISTED}"
  !insertmacro TellWindows
SectionEnd
