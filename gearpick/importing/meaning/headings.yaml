# What the headings of makers' tables mean, in English, German, Italian, French, Spanish, Portuguese, Turkish, Russian and Chinese.
# Case, accents, spaces and punctuation do not matter, every figure's own name is understood too, and known words may be
# joined: "Rapporto / Ratio", "Rated torque T2N". A longer heading is understood by the phrases of these that it holds.
gearboxes:
  series: [Serie, Baureihe, range, serisi, серия, 系列]
  size: [type, model, gearbox, gearbox size, frame size, gear unit, gear unit size, unit size, reducer, reducer size, model no,
         gearmotor, geared motor, Getriebemotor, motoriduttore, motoréducteur, motorreductor, мотор-редуктор, 机型号,
         Größe, Groesse, Baugröße, Baugroesse, Typ, Getriebe, grandezza, taglia, tipo, riduttore, modello, taille, modèle,
         réducteur, tamaño, modelo, reductor, tip, tipi, gövde, типоразмер, габарит, тип, модель, редуктор, 型号, 规格, 机型, 机座号]
  ratio: [i, ir, iex, iges, itot, gear ratio, reduction, reduction ratio, total ratio, exact ratio, actual ratio, speed ratio,
          Übersetzung, Uebersetzung, Untersetzung, Übersetzungsverhältnis, Untersetzungsverhältnis, rapporto,
          rapporto di riduzione, rapport, rapport de réduction, réduction, relación, relación de reducción,
          relación de transmisión, reducción, çevrim oranı, tahvil, tahvil oranı, передаточное число, передаточное отношение,
          速比, 减速比, 传动比, 減速比]
  input_speed: [n1, ne, motor speed, input rpm, Antriebsdrehzahl, Eingangsdrehzahl, Eintriebsdrehzahl, velocità entrata,
                velocità in entrata, velocità ingresso, velocità in ingresso, velocità di ingresso, vitesse d'entrée,
                vitesse entrée, velocidad de entrada, velocidad entrada, giriş devri, giriş hızı, входная скорость,
                входные обороты, частота вращения входного вала, обороты на входе, 输入转速]
  method: [Methode, metodo]
  printed_speed: [n2, nN2, n2N, na, output speed, output rpm, Abtriebsdrehzahl, Ausgangsdrehzahl, velocità uscita, velocità in uscita,
                  velocità di uscita, vitesse de sortie, vitesse sortie, velocidad de salida, velocidad salida, çıkış devri,
                  çıkış hızı, выходная скорость, выходные обороты, частота вращения выходного вала, обороты на выходе, 输出转速]
  rated_torque: [Mn2, Tout, Mout, M2, M2n, T2, T2M, T2N, Tn2, Mn, Ma, Ma max, Ma max G, torque, nominal torque, output torque,
                 rated output torque, nominal output torque, continuous torque, cont torque, max cont torque, max continuous torque, shaft torque, torque at the shaft, torque capacity, torque rating, Drehmoment,
                 Nenndrehmoment, Nennmoment, Abtriebsdrehmoment, Abtriebsmoment, Abtriebsnenndrehmoment, coppia,
                 coppia nominale, coppia uscita, coppia in uscita, couple, couple nominal, couple de sortie, par, par nominal,
                 par de salida, anma momenti, çıkış momenti, nominal moment, tork, крутящий момент, номинальный момент,
                 выходной момент, 额定扭矩, 额定输出扭矩, 输出扭矩, 额定转矩, 输出转矩, 额定输出力矩, 许用转矩]
  rated_power: [P1, Pn1, P1n, Pe, input power, rated input power, nominal power, input hp, mechanical input, input capacity, Antriebsleistung,
                Eingangsleistung, Nennleistung, potenza entrata, potenza in entrata, potenza in ingresso, potenza nominale,
                puissance d'entrée, puissance nominale, potencia de entrada, potencia nominal, nominal güç, anma gücü,
                giriş gücü, входная мощность, номинальная мощность, 输入功率, 额定功率]
  motor_power: [Pm, motor, Motorleistung, potenza motore, puissance moteur, potencia del motor, motor gücü, мощность двигателя, 电机功率]
  service_factor: [sf, fs, fB, Betriebsfaktor, Sicherheit, Sicherheitsfaktor, fattore di servizio, facteur de service,
                   factor de servicio, servis faktörü, сервис фактор, коэффициент эксплуатации, 使用系数, 服务系数]
  efficiency: [Rd, η, ηd, η dyn, eta, eff, dynamic efficiency, efficiency dynamic, Wirkungsgrad, dynamischer Wirkungsgrad,
               Wirkungsgrad dynamisch, rendimento, rendimento dinamico, rendement, rendimiento, eficiencia, verim, КПД, 效率]
  static_efficiency: [Rs, ηs, η stat, eta s, efficiency static, statischer Wirkungsgrad, Wirkungsgrad statisch, rendimento statico]
  radial_load: [Fr2, R2, Rn2, Fr, FRa, Fqam, F2r, Fr2 max, F2r max, Fr2 output, radial, radial force, overhung load, OHL,
                output radial load, Radialkraft, Radiallast, Querkraft, Querkräfte, carico radiale, charge radiale, carga radial,
                radyal yük, радиальная нагрузка, 径向力, 径向载荷]
  axial_load: [Fa2, A2, An2, Fa, F2a, Fa2 max, F2a max, Fa2 output, axial, axial force, thrust, thrust load, Axialkraft, Axiallast,
               carico assiale, charge axiale, carga axial, eksenel yük, осевая нагрузка, 轴向力, 轴向载荷]
  mass: [weight, wt, kg, m kg, Gewicht, Masse, peso, massa, poids, ağırlık, масса, вес, 重量, 质量]
  thermal_power: [Pt, Ptn, Pth, thermal limit, thermal rating, thermal capacity, thermal hp, thermal input, thermal input hp, thermal input power, Wärmegrenzleistung, potenza termica,
                  puissance thermique, potencia térmica, termik güç, термическая мощность, 热功率]
  peak_torque: [T2A, T2B, M2B, Ma2, max int torque, acceleration torque, max acceleration torque, repeated peak torque,
                acceleration deceleration torque, start stop torque, Beschleunigungsmoment, coppia di accelerazione,
                couple d'accélération, par de aceleración, ivmelenme momenti, момент ускорения, 加速扭矩, 加速力矩, 启停转矩]
  emergency_torque: [T2S, T2Not, M2Not, Mp2, emergency stop torque, emergency stop, momentary peak torque, momentary torque,
                     momentary maximum allowable torque, Not-Aus-Moment, coppia di emergenza, couple d'arrêt d'urgence,
                     par de emergencia, acil durma momenti, аварийный момент, 急停扭矩, 故障停止扭矩, 瞬间最大转矩]
  average_torque: [average load torque, Durchschnittsdrehmoment, 平均负载转矩]
  max_input_speed: [n1max, n1B, maximum input speed, max speed, max. Antriebsdrehzahl, velocità massima, vitesse maximale,
                    velocidad máxima, максимальная скорость, 最大输入转速, 最高输入转速]
  nominal_input_speed: [n1nom, n1N, rated input speed, average input speed, Nenndrehzahl, velocità nominale, vitesse nominale,
                        velocidad nominal, номинальная скорость, 额定输入转速]
  life_output_speed: [rated output speed]
  max_output_speed: [allowable output speed, maximum output speed]
  gear_life: [rated service life, rated life, service life, Lebensdauer]
  backlash: [αmax, jt, max backlash, Verdrehspiel, Spiel, gioco, gioco angolare, jeu, juego, boşluk, люфт, 背隙, 回程间隙]
  tilting_moment: [M2R, M2K, M2Kmax, tilting torque, allowable moment, moment load, Kippmoment, coppia di ribaltamento]
  bearing_offset: [z2]
  bearing_capacity: [Ceq]
  stiffness: [Rt, Ct, torsional stiffness, torsional rigidity, Verdrehsteifigkeit, rigidità torsionale, rigidité torsionnelle,
              rigidez torsional, крутильная жесткость, 扭转刚性, 扭转刚度]
  inertia: [J, J1, moment of inertia, mass moment of inertia, Massenträgheitsmoment, Trägheitsmoment, momento d'inerzia, inertie,
            inercia, atalet momenti, момент инерции, 转动惯量]
  stages: [stage, Stufen, Stufenzahl, stadi, étages, etapas, kademe, ступени, число ступеней, 级数, 节数]
  pins: [number of pins]
  max_motor_shaft: [clamping hub diameter]
  shaft_diameter: [output shaft, output shaft diameter, shaft d, shaft dia, hollow shaft, output bore, Abtriebswelle, Hohlwelle, albero uscita]
  flange: [input flange, motor flange, Flansch, Motorflansch, flangia]
  bore: [AE, bores, input bore, motor shaft, Bohrung, foro]
  pilot: [pilot diameter, spigot, Zentrierung, Zentrierdurchmesser, centraggio]
  bolt_circle: [PCD, bolt circle diameter, Lochkreis, interasse fori]
  max_shaft_length: [Lmax, max motor shaft length, shaft length]
  motor_name: [motor fitted, motor type, motor model, Motortyp, tipo motore]
  price: [unit price, net price, list price, Preis, Listenpreis, prezzo, prix, precio, preço, fiyat, цена, price EUR, price USD, price GBP]
  frames: [IEC, IEC frames, motor frame, motor frames, PAM]
  # Understood, and of no use to any rule.
  "-": [Fr1, R1, Rn1, FRe, Fqem, Fr1 input, input radial load, Fa1, P2, output power, output hp, input torque, note, notes, remark,
        remarks, comment, page, maker, Bemerkung, Seite, pagina, sayfası, noise, unit, Einheit, 单位]

# Headings that could mean several things. The other columns or the arithmetic may settle it; else the importer asks.
questions:
  - {headings: [speed, rpm, n, min-1, Drehzahl, velocità, giri, vitesse, velocidad, devir, обороты, 转速], could_be: [input_speed, printed_speed]}
  - {headings: [power, P, kW, hp, Leistung, potenza, puissance, potencia, güç, мощность, 功率], could_be: [rated_power, thermal_power, "-"]}
  - {headings: [max torque, maximum torque, T2max, M2max, Mmax, Tmax, T, M, Nm, coppia massima], could_be: [rated_torque, peak_torque, emergency_torque]}
  - {headings: [frame], could_be: [size, frames]}
  - {headings: [load, force, F, Last, Kraft, carico], could_be: [radial_load, axial_load]}

motors:
  name: [type, model, motor, motor type, designation, part number, article no, order no, catalog number, Typ, Bezeichnung, tipo, modello, motore, moteur, modelo, tip,
         тип, модель, 型号]
  frame: [IEC, IEC frame, frame size, NEMA frame, Baugröße, grandezza, hauteur d'axe, carcasa, carcaça, gövde, габарит, 机座号]
  pole_pairs: [number of pole pairs, Polpaare, Polpaarzahl, coppie polari]
  poles: [Pole, Polzahl, poli, polos, kutup, число полюсов, 极数]
  power: [rated power, rated output, output, P, Pn, Prated, kW, hp, Watt, Leistung, Nennleistung, potenza, potenza nominale, puissance, potencia,
          güç, anma gücü, мощность, 功率, 额定功率]
  speed: [rated speed, full load speed, full load rpm, FL rpm, n, nn, nrated, rpm, Drehzahl, Nenndrehzahl, velocità, velocità nominale, vitesse,
          velocidad, rotação, devir, hız, частота вращения, 转速, 额定转速]
  max_speed: [maximum speed, nmax, Maximaldrehzahl, velocità massima, vitesse maximale, velocidad máxima, 最高转速]
  rated_torque: [torque, Tn, Trated, Mn, Cn, continuous torque, full load torque, FL torque, nominal torque, Drehmoment, Nenndrehmoment, Nennmoment,
                 coppia, coppia nominale, couple, couple nominal, par, par nominal, conjugado, anma momenti, номинальный момент, 额定转矩]
  standstill_torque: [stall torque, static torque, continuous stall torque, M0, T0, Stillstandsmoment, Stillstandsdrehmoment, coppia di stallo]
  peak_torque: [max torque, maximum torque, breakdown torque, Tmax, Mmax, Spitzenmoment, Kippmoment, coppia massima,
                coppia di picco, couple maximal, par máximo, максимальный момент, 最大转矩, 峰值转矩]
  starting_torque: [locked rotor torque, Anlaufmoment, Anzugsmoment, coppia di spunto, couple de démarrage, par de arranque,
                    kalkış momenti, пусковой момент, 堵转转矩]
  corner_speed: [knee speed, Eckdrehzahl]
  peak_torque_at_max_speed: []
  rated_torque_at_max_speed: []
  peak_ratio: [peak torque ratio, breakdown torque ratio, Tmax/Tn, Tb/Tn, Tb/Trated, Mk/Mn, Mmax/Mn, Cmax/Cn, Mm/Mn]
  starting_ratio: [starting torque ratio, Ts/Tn, Tl/Tn, Tlr/Tn, Tlr/Trated, Tst/Tn, Ma/Mn, Cs/Cn, Cp/Cn, Md/Mn, Cd/Cn]
  inertia: [J, Jm, WK2, JMot, rotor inertia, moment of inertia, rotor moment of inertia, Trägheitsmoment, Massenträgheitsmoment,
            inerzia, momento d'inerzia, inertie, inercia, atalet momenti, момент инерции, 转动惯量]
  mass: [weight, kg, mMot, Gewicht, Masse, peso, massa, poids, ağırlık, масса, 重量]
  efficiency: [η, η100, η100 Pn, n100, ηrated, eff, full load efficiency, efficiency full load, full load 100, Wirkungsgrad, rendimento, rendement,
               rendimiento, verim, КПД, 效率]
  efficiency_class: [IE, IE class, IE code, Effizienzklasse, Wirkungsgradklasse, classe di efficienza]
  voltage: [rated voltage, Spannung, Nennspannung, tensione]
  frequency: [rated frequency, Frequenz, Nennfrequenz, frequenza]
  shaft: [shaft diameter, Wellendurchmesser, diametro albero]
  shaft_length: [Wellenlänge, lunghezza albero]
  pilot: [pilot diameter, spigot, Zentrierung, centraggio]
  bolt_circle: [PCD, bolt circle diameter, Lochkreis]
  "-": [maker, manufacturer, Hersteller, sync rpm, synchronous speed, FLA, current, power factor, cosφ, note, notes, remark, comment, product code, sound,
        noise, η50, η75, IA/IN, Is/In, Il/In, Ilr/Irated, Irated, JBMot, mBMot, source, MH/MN]

# Symbols that are known only by their case or their alphabet, or that OCR misreads, and what each is read as on a page.
spellings: {iN: i, in.lb: lb-in, in.lbs: lb-in, lb in.: lb-in, lb.in.: lb-in, Ib-in: lb-in, Ib.in: lb-in, in-Ib: lb-in,
            TI/Tn: Tl/Tn, Ib-ft: lb-ft, ft-Ib: lb-ft, Ibs: lbs, Ib: lb, Т2: T2, М2: M2, Р1: P1, Т2ном: T2N}

# In a longer heading these say too little: they count only if every other word is known, and no other phrase is.
vague: [torque, Drehmoment, coppia, couple, par, tork, power, output, Leistung, potenza, speed, rpm, Drehzahl, load, force, radial,
        axial, thrust, range, motor, gearbox, reducer, Getriebe, riduttore, reduction, note, notes, remark, comment, unit, kg,
        kW, hp, Nm, min-1, stage, IEC, frame, flange, bore, current, voltage, MH/MN, T, M, F, P, n]
# Words that say only what a figure means anyway.
fillers: [output, rated, nominal, nom, dynamic, dyn, permissible, permitted, allowable, allowed, approx, limit, full, load, of, for,
          at, in, the, de, du, di, Abtrieb, Ausgang, dynamisch, zul, zulässig, uscita, nominale, dinamico, sortie, salida, çıkış,
          выходной, 输出, 额定, 容许]
# Words that make a figure another. Each group says what becomes of the figures that it changes; "*" is any figure.
qualifiers:
  - words: [input, Antrieb, Eingang, entrata, ingresso, entrée, entrada, giriş, входной, входного, 输入]
    makes: {rated_torque: ["-"], radial_load: ["-"], axial_load: ["-"]}
  - words: [max, maximum, maximal, maximales, massima, maxi, máximo, maksimum, максимальный, 最大]
    makes: {rated_torque: [rated_torque, peak_torque, emergency_torque], input_speed: [max_input_speed], speed: [max_speed],
            printed_speed: [max_output_speed]}
  - words: [peak, acceleration, momentary, instantaneous, intermittent, overload, shock, short, Spitze, picco, pointe, pico,
            пиковый, 峰值, 瞬时]
    makes: {rated_torque: [peak_torque, emergency_torque]}
  - words: [static, statisch, statico, statique, estático, статический, 静态]
    makes: {efficiency: [static_efficiency], rated_torque: ["-"], radial_load: ["-"], axial_load: ["-"], tilting_moment: ["-"]}
  - words: [oil, Öl, olio, 油润滑]
    makes: {max_input_speed: [max_input_speed_oil], nominal_input_speed: [nominal_input_speed_oil]}
  - words: [momentary, instantaneous]
    makes: {tilting_moment: ["-"]}
  - words: [worm, second, first, helical]
    makes: {ratio: ["-"]}
  - words: [load]
    makes: {inertia: ["-"]}
  - words: [reduced, micro, reduziert, ridotto, fan, cooler, Lüfter, ventola]
    makes: {backlash: ["-"], thermal_power: ["-"]}
  - words: [50, 75, half]
    makes: {efficiency: ["-"]}
  - words: [no load, with brake, brake, holding, stall, friction, breakaway, backdriving, back driving, ratcheting, buckling,
            tightening, constant, rate, consumption, Leerlauf, Bremse, Losbrechmoment, a vuoto, freno, 空载]
    makes: {"*": ["-"]}
  - words: [without brake, grease]
    makes: {}

# Over a run of motor frames, these head the columns of each adapter.
adapters: [IEC, PAM, AM, AMS, adapter, adaptor, motor adapter, motor flange, motor frame, motor size, Motoradapter, flangia motore, B5, B14]
# What a title says that its gearboxes are; the first that it names holds, `with` any further word.
kinds:
  - {kind: helical-worm, worm: true, words: [helical-worm, helical worm, Stirnrad-Schnecken]}
  - {kind: worm-planetary, worm: true, with: [planet], words: &worm [worm, Schnecken, vite senza fine, vis sans fin, sinfín, sonsuz, червячн, 蜗轮]}
  - {kind: worm, worm: true, words: *worm}
  - {kind: hypoid, words: [hypoid, spiroplan]}
  - {kind: helical-bevel, worm: false, words: [bevel, Kegel, ortogonal, conique, konik, коническ, 伞齿, 锥齿]}
  - {kind: parallel-shaft helical, worm: false, words: [parallel, Flachgetriebe, shaft-mounted, pendolar, 平行轴]}
  - {kind: planetary, worm: false, words: [planetary, Planeten, epicicloidal, planétaire, планетарн, 行星]}
  - {kind: helical, worm: false, words: [helical, Stirnrad, coassial, coaxial, helisel, цилиндрическ, 斜齿]}
# A note that one of these patterns finds is quoted in a warning, since it may limit the ratings.
limiting: [multiply, multiplied, multiplizier, moltiplica, 'multiplier ?par', multiplicar, умнож, '\bderat', 'reduced? ?by',
           intermittent, Aussetzbetrieb, 'duty ?cycle', '\bS3\b', ambient, Umgebungstemperatur, 'valid ?only', 'only ?for',
           '\b(?:only|nur|solo|seulement|consult|Rücksprache)\b',
           '\bnot (?:be |to be )?(?:approved|suit|for|permi|allow|us|valid|exceed)', '\bnicht (?:für|zul|geeig|überschr)',
           '\bnon (?:adatt|idone|ammess|superare)']
# Letters before a number in a title that are no gearbox's size.
not_sizes: [IP, IE, IEC, ISO, DIN, EN, AGMA, NEMA, VG, IC, ATEX, B, V, S, M, T, P, N, Fig, Tab]
# The speed that i × n2 is taken for when it is near one of these, in rpm.
usual_speeds: [500, 700, 750, 900, 950, 1000, 1150, 1400, 1450, 1500, 1750, 2000, 2800, 2900, 3000, 3500]

prices:
  series: [Serie, Baureihe]
  size: [gearbox size, Größe, Grosse, Baugröße, Baugrosse, grandezza]
  ratio: [gear ratio, i, ir, Übersetzung, rapporto]
  flange: [Flansch, flangia]
  option: [accessory, Zubehör, opzione, accessorio]
  motor: [motore]
  other_part: [drive part, inverter, resistor, brake, coupling, chain]
  # These two are read only in a list that has none of the keys above.
  code: [order code, part number, part no, part, article, article number, item, item number, SKU, catalog number,
         catalogue number, Artikel, Artikelnummer, Bestellnummer, Bestellbezeichnung, codice, référence, referencia]
  description: [designation, Bezeichnung, descrizione, descripción]
  stock: [in stock, on hand, Lager, Lagerbestand, Bestand, scorta, giacenza]
  min_quantity: [min qty, from quantity, ab Menge, Staffel]
  lead_time: [lead days, delivery, delivery time, Lieferzeit, consegna]
  price: [unit price, net price, list price, Preis, Listenpreis, Nettopreis, prezzo, prezzo di listino, prix, precio,
          price EUR, price USD, price GBP, price CHF, list price EUR, list price USD, list price GBP, list price CHF]

# The figures of each kind of part have their headings in its rule file.
parts:
  code: [order code, part number, part no, part, article, article number, item, SKU, catalog number, catalogue number,
         Artikel, Artikelnummer, Bestellnummer, codice]
  # This stands for the code in a table that has none.
  name: [model, type, size, designation, Typ, Bezeichnung, Größe, tipo]
